import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { ActionStatus, FailureNotice, useAction, Waiting } from "../../components/action";
import { Hint, Page, Paragraph, Row, Section } from "../../components/layout";
import { useReading } from "../../components/use-reading";
import { useLanguage } from "../../shell/context";
import type { TabProps } from "../../shell/tab";
import { copyName, copyOf, forecastOf } from "./copying";
import { ForecastView, FrozenList } from "./forecast";
import { TEXTS } from "./texts";

/** A larger workbook takes too long to read again after each edit. */
const FOLLOWS_UP_TO_BYTES = 300_000;

function FilePicker({ onPick }: { onPick: (file: File) => void }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>{useLanguage().say(TEXTS.choose)}</Button>
      <input
        ref={input}
        type="file"
        accept=".xlsx"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onPick(target.files[0]);
          // Or the same file, saved anew, could not be chosen again.
          target.value = "";
        }}
      />
    </>
  );
}

/** The forecast and the two copies, of a file or else of the open workbook. */
function Copier({ file, active }: { file?: File; active: boolean }): ReactElement {
  const { say, language } = useLanguage();
  const action = useAction();
  const [isSmall, setSmall] = useState(true);
  const [checks, setChecks] = useState(0);
  const { value, failure, pending } = useReading(
    async (workbook) => {
      const { forecast, size } = await forecastOf(file, workbook);
      setSmall(size <= FOLLOWS_UP_TO_BYTES);
      return forecast;
    },
    { active, cells: !file && isSmall },
    [checks],
  );
  const make = (valuesOnly: boolean): Promise<void> =>
    action.run(async ({ workbook }) => {
      const { bytes } = await copyOf(file, workbook, { language, valuesOnly });
      await workbook.deliverWorkbook(copyName(file, valuesOnly, language), bytes);
      return workbook.host === "excel" ? TEXTS.opened : TEXTS.downloaded;
    });

  return (
    <>
      <Section title={file ? file.name : say(TEXTS.thisWorkbook)}>
        {failure && <FailureNotice failure={failure} />}
        {value ? <ForecastView forecast={value} /> : pending && <Waiting />}
        {value && (
          <Row>
            <Button appearance="primary" disabledFocusable={action.busy} onClick={() => make(false)}>
              {say(TEXTS.portable)}
            </Button>
            <Button disabledFocusable={action.busy} onClick={() => make(true)}>
              {say(TEXTS.valuesOnly)}
            </Button>
          </Row>
        )}
        {!file && (failure || !isSmall) && (
          <Row>
            <Button disabledFocusable={pending} onClick={() => setChecks(checks + 1)}>
              {say(TEXTS.checkAgain)}
            </Button>
          </Row>
        )}
        <ActionStatus action={action} />
        {value && <Hint>{say(TEXTS.unchecked)}</Hint>}
      </Section>
      {value && value.frozen.length > 0 && <FrozenList frozen={value.frozen} isOpenWorkbook={!file} />}
    </>
  );
}

export default function ShareTab({ active, request }: TabProps): ReactElement {
  const { say } = useLanguage();
  const [{ file, turn }, setSource] = useState<{ file?: File; turn: number }>({ file: request?.file, turn: 0 });
  const choose = (chosen?: File): void =>
    setSource((last) => (chosen === last.file ? last : { file: chosen, turn: last.turn + 1 }));
  useEffect(() => request?.file && choose(request.file), [request]);
  return (
    <Page>
      <Paragraph>{say(TEXTS.introduction)}</Paragraph>
      {/* A new key, so that one file's forecast never stands under another's name. */}
      <Copier key={turn} file={file} active={active} />
      <Section title={say(TEXTS.otherFile)}>
        <Hint>{say(TEXTS.drop)}</Hint>
        <Row>
          <FilePicker onPick={choose} />
          {file && <Button onClick={() => choose()}>{say(TEXTS.backToWorkbook)}</Button>}
        </Row>
      </Section>
    </Page>
  );
}
