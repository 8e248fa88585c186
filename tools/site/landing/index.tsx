import type { ReactElement, ReactNode } from "react";
import type { Text } from "../../../functions/language";
import { FAMILIES } from "../../../functions/registry";
import { MACHINES, type Roteiro } from "../../../taskpane/roteiros";
import { TEXTS as SHARE_TEXTS } from "../../../taskpane/share/view/texts";
import { MANIFEST_FILE } from "../../addresses";
import { examplePath, portablePath } from "../../build/examples";
import { REFERENCE_TITLE } from "../../docs/article";
import { GuideLink } from "../help";
import { Markdown } from "../markdown";
import { usePlace, usePreviewLink, type Page } from "../page";
import { familyPage, LANDING } from "../paths";
import { Specimen } from "./specimen";
import { FEATURES, PLATFORMS, TEXTS } from "./texts";

const TEXT_FOLDER = "tools/site/landing/text";

/** On a Mac all add-ins share one folder, where a second manifest.xml would replace the first. */
const SAVED_MANIFEST = "roteiro.xml";

function Section({ id, title, children }: { id: string; title: Text; children: ReactNode }): ReactElement {
  return (
    <section id={id}>
      <h2>{usePlace().say(title)}</h2>
      {children}
    </section>
  );
}

function Opening(): ReactElement {
  const { say } = usePlace();
  return (
    <div className="opening">
      <div>
        <h1>{say(TEXTS.title)}</h1>
        <p className="lead">{say(TEXTS.about)}</p>
        <p className="links">
          <a className="button main" href={usePreviewLink()}>
            {say(TEXTS.tryIt)}
          </a>
          <a className="button" href="#install">
            {say(TEXTS.install)}
          </a>
        </p>
        <p className="aside">{say(TEXTS.aboutPreview)}</p>
      </div>
      <Specimen />
    </div>
  );
}

function Example({ machine }: { machine: Roteiro }): ReactElement {
  const { language, say, link } = usePlace();
  const download = (label: Text, file: string, name: string): ReactElement => (
    <a href={link(file)} download={`${name}.xlsx`} aria-label={`${say(label)}: ${say(machine.title)} (.xlsx)`}>
      {say(label)}
    </a>
  );
  return (
    <li>
      <h3>{say(machine.title)}</h3>
      <p>{say(machine.summary)}</p>
      {machine.study && <p className="aside">{say(machine.study)}</p>}
      <p className="links">
        {download(TEXTS.original, examplePath(machine, language), machine.id)}
        {download(TEXTS.portable, portablePath(machine, language), `${machine.id}-${say(SHARE_TEXTS.portableSuffix)}`)}
      </p>
    </li>
  );
}

function Install(): ReactElement {
  const { say, link } = usePlace();
  return (
    <div className="halves">
      <div>
        <p>{say(TEXTS.aboutManifest)}</p>
        <p className="links">
          <a className="button main" href={link(MANIFEST_FILE)} download={SAVED_MANIFEST}>
            {say(TEXTS.manifest)}
          </a>
        </p>
        {Object.entries(PLATFORMS).map(([id, title], index) => (
          <details key={id} open={index === 0}>
            <summary>{say(title)}</summary>
            <Markdown file={`${TEXT_FOLDER}/install-${id}.md`} />
          </details>
        ))}
        <Markdown file={`${TEXT_FOLDER}/first-formula.md`} />
      </div>
      <div>
        <h3>{say(TEXTS.editions)}</h3>
        <Markdown file={`${TEXT_FOLDER}/editions.md`} />
      </div>
    </div>
  );
}

function Landing(): ReactElement {
  const { say, link } = usePlace();
  return (
    <>
      <Opening />
      <Section id="features" title={TEXTS.features}>
        <ul className="columns">
          {FEATURES.map(({ title, text }) => (
            <li key={title.en}>
              <h3>{say(title)}</h3>
              <p>{say(text)}</p>
            </li>
          ))}
        </ul>
      </Section>
      <Section id="limits" title={TEXTS.limits}>
        <Markdown file={`${TEXT_FOLDER}/limits.md`} />
      </Section>
      <Section id="examples" title={TEXTS.examples}>
        <p>{say(TEXTS.aboutExamples)}</p>
        <ul className="columns cards">
          {MACHINES.map((machine) => (
            <Example key={machine.id} machine={machine} />
          ))}
        </ul>
        <p id="sharing">{say(TEXTS.aboutPortable)}</p>
      </Section>
      <Section id="install" title={TEXTS.install}>
        <Install />
      </Section>
      <Section id="functions" title={REFERENCE_TITLE}>
        <GuideLink />
        <ul className="links">
          {FAMILIES.map(({ id, title }) => (
            <li key={id}>
              <a className="button" href={link(familyPage(id))}>
                {say(title)}
              </a>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

export const LANDING_PAGE: Page = { path: LANDING, title: TEXTS.title, description: TEXTS.about, body: <Landing /> };
