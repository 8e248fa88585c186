import { useSite } from "../../support/browser";
import { openExcel, openPreview } from "../../support/hosts";
import { faultsOf } from "./support/soundness";
import { asExcelSaves, open } from "./support/workbooks";

const site = useSite();
const CELLS = { A1: 10, A2: "1 kN·m", B1: "=MEC.DRIVE_FORCE(A1,100)", B2: "=MEC.DRIVE_FORCE(A2,100)" };
const FILE = asExcelSaves({ Sheet1: CELLS });

const press = (host, name) => host.pane.getByRole("button", { name }).click();
const shown = (host, text) => host.pane.getByText(text).waitFor();

async function expectPortable(bytes) {
  const { cell, value, book } = await open(bytes);
  expect([cell("B1").formula, value("B1"), cell("B2").formula, value("B2")]).toEqual([
    "2000*A1/100",
    200,
    undefined,
    20_000,
  ]);
  expect(faultsOf(bytes)).toEqual([]);
  return book.worksheets.at(-1).name;
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.locator("#sheet").dispatchEvent("drop", { dataTransfer });
}

test("in Excel, the tab says what stays live, leads to a frozen cell, and opens either copy", async () => {
  const host = await openExcel(site, { language: "pt" });
  host.excel.file = FILE;
  await host.pane.getByRole("tab", { name: "Compartilhar" }).click();
  await shown(host, "1 fórmula do suplemento continua calculando");
  await press(host, /Sheet1!B2.*contém o texto "1 kN·m"/);
  await expect(host.workbook.selection()).resolves.toMatchObject({ row: 1, column: 1 });

  expect(await expectPortable(await host.deliveredBy(() => press(host, "Criar cópia portátil")))).toBe(
    "Cópia portátil",
  );
  await shown(host, "A cópia abriu como uma nova pasta de trabalho");
  const { cell } = await open(await host.deliveredBy(() => press(host, "Só valores")));
  expect(cell("B1").value).toBe(200);
});

async function openShare() {
  const host = await openExcel(site);
  host.excel.file = FILE;
  await host.pane.getByRole("tab", { name: "Share" }).click();
  await shown(host, "1 formula is frozen");
  return host;
}

test("a copy is made off the page, which meanwhile says that it is working", async () => {
  const host = await openShare();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await host.page.context().route("**/chunks/*", (route) => released.then(() => route.continue()));
  const worker = host.page.waitForEvent("worker");
  const bytes = await host.deliveredBy(async () => {
    await press(host, "Make a portable copy");
    await shown(host, "Working…");
    release();
  });
  await expectPortable(bytes);
  expect((await worker).url()).toContain("/chunks/");
});

test("a worker that does not load is reported, and the next try works", async () => {
  const host = await openShare();
  await host.page.context().route("**/chunks/*", (route) => route.abort(), { times: 1 });
  await press(host, "Make a portable copy");
  await shown(host, "did not load. Check the connection");
  await expectPortable(await host.deliveredBy(() => press(host, "Make a portable copy")));
});

test("in the preview, the open workbook, a dropped file and a chosen file are copied, and a bad file is refused", async () => {
  const host = await openPreview(site);
  for (const [address, content] of Object.entries(CELLS)) await host.set(address, content);
  await host.pane.getByRole("tab", { name: "Share" }).click();
  await shown(host, "1 formula is frozen");
  await expectPortable(await host.deliveredBy(() => press(host, "Make a portable copy")));
  expect(await host.formula("B1")).toBe(CELLS.B1);
  await host.set("A2", 1000);
  await shown(host, "2 formulas of the add-in stay live");

  await host.pane.getByRole("tab", { name: "Catalog" }).click();
  await drop(host.page, "drive.xlsx", FILE);
  await shown(host, "drive.xlsx");
  const [download, bytes] = await Promise.all([
    host.page.waitForEvent("download"),
    host.deliveredBy(() => press(host, "Make a portable copy")),
  ]);
  expect(download.suggestedFilename()).toBe("drive-portable.xlsx");
  await expectPortable(bytes);

  const [chooser] = await Promise.all([host.page.waitForEvent("filechooser"), press(host, "Choose a file")]);
  await chooser.setFiles({
    name: "<b>cut.xlsx",
    mimeType: "application/zip",
    buffer: Buffer.from(FILE.subarray(0, 900)),
  });
  await shown(host, "This file is damaged");
  await shown(host, "<b>cut.xlsx");
  expect(await host.pane.getByRole("button", { name: "Make a portable copy" }).count()).toBe(0);
  await press(host, "Back to this workbook");
  await shown(host, "2 formulas of the add-in stay live");
});
