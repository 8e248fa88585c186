import * as core from "../../src/belts";
import { driverSpeed, ratedPower } from "../belts/parameters";
import { choice, defineFunction, quantity, untranslated, withDefault } from "../definition";
import { melconian, section } from "./parameters";
import { LOAD_EXAMPLES, LOAD_WORDS } from "./tables";

const serviceFactor = defineFunction({
  id: "VBELT_SERVICE_FACTOR",
  title: { en: "Service factor", pt: "Fator de serviço" },
  help: {
    en: "Service factor of a V-belt drive, from the driven machine, its hours a day and the kind of motor.",
    pt: "Fator de serviço de uma transmissão por correias em V, pela máquina conduzida, as horas diárias e o tipo de motor.",
  },
  notes: LOAD_EXAMPLES,
  source: untranslated("Mott, Machine Elements in Mechanical Design"),
  validity: { en: "Electric motors and engines.", pt: "Motores elétricos e de combustão." },
  parameters: [
    choice<core.LoadClass>({ name: "load", label: { en: "load", pt: "carga" }, options: LOAD_WORDS }),
    quantity({
      name: "hours_per_day",
      label: { en: "hours a day", pt: "horas por dia" },
      symbol: "t",
      kind: "life",
      above: 0,
      max: 24,
    }),
    withDefault(
      choice<core.DriverTorque>({
        name: "torque",
        label: { en: "motor's torque", pt: "torque do motor" },
        help: {
          en: "High for high-torque, single-phase or series motors and one-cylinder engines.",
          pt: "Alto para motores de alto torque, monofásicos, em série ou de um cilindro.",
        },
        options: { normal: { pt: "normal" }, high: { pt: "alto" } },
      }),
      "normal",
    ),
    withDefault(
      choice<"reduction" | "speed-up">({
        name: "drive",
        label: { en: "drive", pt: "transmissão" },
        options: { reduction: { pt: "redutora" }, "speed-up": { pt: "multiplicadora", also: ["ampliadora"] } },
      }),
      "reduction",
    ),
  ],
  result: { type: "quantity", symbol: "f_s", kind: "number" },
  example: { args: ["heavy shock", 4], expect: 1.3 },
  compute: (load, hours, torque, drive) => core.beltServiceFactor(load, hours, torque, drive === "speed-up"),
});

const minPulley = defineFunction({
  id: "VBELT_MIN_PULLEY",
  title: { en: "Minimum motor pulley", pt: "Polia mínima do motor" },
  help: {
    en: "Smallest V-belt pulley advised on an electric motor's shaft, to spare its bearings. The section's own minimum may be larger.",
    pt: "Menor polia em V recomendada no eixo de um motor elétrico, para poupar seus rolamentos. O mínimo do perfil pode ser maior.",
  },
  source: melconian({ en: "tables 5 and 6", pt: "tabelas 5 e 6" }),
  validity: {
    en: "Up to 300 cv and from 450 to 3600 rpm. Between rows and columns, the next larger and slower motor.",
    pt: "Até 300 cv e de 450 a 3600 rpm. Entre linhas e colunas, vale o motor seguinte, maior e mais lento.",
  },
  parameters: [section, ratedPower, driverSpeed],
  result: { type: "quantity", symbol: "d_min", kind: "length" },
  example: { args: ["A", "3 cv", 1750], expect: 60.96 },
  compute: core.smallestMotorPulley,
});

export const dutyFunctions = [serviceFactor, minPulley];
