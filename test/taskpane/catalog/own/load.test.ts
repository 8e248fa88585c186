import { ownCatalogReader } from "../../../../taskpane/catalog/own/load";

function largeCatalog() {
  const cells = [["item", "load (N)"], ...Array.from({ length: 10_001 }, (_, index) => [`P${index}`, 1])];
  const area = { sheet: "Parts", row: 0, column: 0, rows: cells.length, columns: 2 };
  const user = { sheet: "Design" };
  const workbook = {
    names: async () => [{ name: "own_parts__Acme", area }],
    selection: async () => ({ sheet: user.sheet }),
    read: jest.fn(async () => cells.map((row) => row.map((value) => ({ value })))),
  };
  return { cells, user, workbook, reader: ownCatalogReader() };
}

test("a large catalog is not read again after an edit elsewhere", async () => {
  const { workbook, reader } = largeCatalog();
  await reader.read(workbook);
  await reader.noteSheet(workbook);
  await reader.read(workbook);
  expect(workbook.read).toHaveBeenCalledTimes(1);
});

test("an edit is found when the user left its sheet before it was reported", async () => {
  const { cells, user, workbook, reader } = largeCatalog();
  await reader.read(workbook);
  user.sheet = "Parts";
  await reader.noteSheet(workbook);
  cells[1][0] = "Added";
  user.sheet = "Design";
  const [{ table }] = (await reader.read(workbook)).sources;
  expect(Object.values(table.rows()[0])).toContain("Added");
});
