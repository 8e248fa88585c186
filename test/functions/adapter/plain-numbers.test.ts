import { callFunction, readValues } from "../../../functions/adapter";
import { FUNCTIONS } from "../../../functions/registry";

const closedForms = FUNCTIONS.filter(({ equation }) => equation);

test.each(closedForms.map((definition) => [definition.id, definition]))(
  "%s gives for a column what it gives cell by cell, at each bound too",
  (_, definition) => {
    const { parameters, example } = definition;
    const typical = readValues(definition, example.args);
    parameters.forEach(({ type, name, above, min, max, below }, index) => {
      if (type !== "quantity") return;
      const withArgument = (argument) => parameters.map((_, at) => (at === index ? argument : example.args[at]));
      const cells = [typical[name], 0, -1, 1.5, 1e308, above, min, max, below].filter((cell) => cell !== undefined);
      expect(callFunction(definition, withArgument(cells.map((cell) => [cell])))).toEqual(
        cells.map((cell) => callFunction(definition, withArgument(cell))[0]),
      );
    });
  },
);
