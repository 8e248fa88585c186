import { Button, makeStyles, Spinner } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import type { Text } from "../../functions/language";
import type { Area, Workbook } from "../hosts/workbook";
import { writeCarefully, type Ask, type Block, type Question } from "../sheet/careful-write";
import { wordFailure, type Failure } from "../sheet/failures";
import { useLanguage, useWorkbook, type Texts } from "../shell/context";
import { Row } from "./layout";
import { Notice } from "./notice";

/** A host waits silently while a cell is being edited, so a slow answer is the only sign of it. */
const SLOW_MS = 1500;

const TEXTS = {
  working: { en: "Working…", pt: "Processando…" },
  waiting: {
    en: "Waiting for the spreadsheet. If you are editing a cell, press Enter or Esc there.",
    pt: "Aguardando a planilha. Se você está editando uma célula, tecle Enter ou Esc nela.",
  },
  cancel: { en: "Cancel", pt: "Cancelar" },
} satisfies Texts;

export interface Tools {
  readonly workbook: Workbook;
  readonly ask: Ask;
  /** Asks before it covers a filled cell, and gives undefined if the user declines. */
  readonly write: (block: Block) => Promise<Area | undefined>;
}

type Status =
  | { readonly is: "idle" | "busy" }
  | { readonly is: "asking"; readonly question: Question; readonly answer: (agreed: boolean) => void }
  | { readonly is: "done"; readonly text: Text }
  | { readonly is: "failed"; readonly failure: Failure };

export interface Action {
  readonly status: Status;
  readonly busy: boolean;
  /** Runs one task at a time, and never rejects. A text that the task returns is shown as its success. */
  readonly run: (task: (tools: Tools) => Promise<Text | void>) => Promise<void>;
}

export function useAction(): Action {
  const workbook = useWorkbook();
  const [status, setStatus] = useState<Status>({ is: "idle" });
  const running = useRef(false);
  const run = useCallback<Action["run"]>(
    async (task) => {
      if (running.current) return;
      running.current = true;
      const ask: Ask = async (question) => {
        const asker = document.activeElement as HTMLElement | null;
        const agreed = await new Promise<boolean>((answer) => setStatus({ is: "asking", question, answer }));
        asker?.focus();
        setStatus({ is: "busy" });
        return agreed;
      };
      setStatus({ is: "busy" });
      try {
        const text = await task({ workbook, ask, write: (block) => writeCarefully(workbook, block, ask) });
        setStatus(text ? { is: "done", text } : { is: "idle" });
      } catch (thrown) {
        setStatus({ is: "failed", failure: wordFailure(thrown) });
      } finally {
        running.current = false;
      }
    },
    [workbook],
  );
  return { status, busy: status.is === "busy" || status.is === "asking", run };
}

const useStyles = makeStyles({ spinner: { justifyContent: "flex-start" }, status: { scrollMargin: "12px" } });

/** A spinner that, after a while, says that an open cell edit may be the cause. */
export function Waiting(): ReactElement {
  const { say } = useLanguage();
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div role="status">
      <Spinner
        className={useStyles().spinner}
        size="extra-tiny"
        delay={200}
        label={say(slow ? TEXTS.waiting : TEXTS.working)}
      />
    </div>
  );
}

export function FailureNotice({ failure }: { failure: Failure }): ReactElement {
  return (
    <Notice intent="error" detail={failure.detail}>
      {useLanguage().say(failure.text)}
    </Notice>
  );
}

function Asking({ question, answer }: Extract<Status, { is: "asking" }>): ReactElement {
  const { say } = useLanguage();
  return (
    <div
      role="alertdialog"
      aria-label={say(question.text)}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        event.stopPropagation();
        answer(false);
      }}
    >
      <Notice intent="warning">
        {say(question.text)}
        <Row>
          <Button appearance="primary" onClick={() => answer(true)}>
            {say(question.yes)}
          </Button>
          <Button autoFocus onClick={() => answer(false)}>
            {say(TEXTS.cancel)}
          </Button>
        </Row>
      </Notice>
    </div>
  );
}

/** Stands under the button that runs the action: its wait, its question, its success or its failure. */
export function ActionStatus({ action: { status } }: { action: Action }): ReactElement | null {
  const styles = useStyles();
  const { say } = useLanguage();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: "nearest" }), [status]);
  if (status.is === "idle") return null;
  return (
    <div ref={element} className={styles.status}>
      {status.is === "busy" && <Waiting />}
      {status.is === "asking" && <Asking {...status} />}
      {status.is === "done" && <Notice intent="success">{say(status.text)}</Notice>}
      {status.is === "failed" && <FailureNotice failure={status.failure} />}
    </div>
  );
}
