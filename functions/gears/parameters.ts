import { length, serviceFactor, speed } from "../common-parameters";
import { quantity, withDefault, type Text } from "../definition";
import { melconianIn, routerStudy } from "../sources";

export const melconian = melconianIn(routerStudy);

export const STANDARD_TEETH: Text = {
  en: "Involute teeth of 20°, with no profile shift.",
  pt: "Dentes evolventes de 20°, sem correção de perfil.",
};

export const PITCH_DIAMETER = "teeth*module/COS(RADIANS(helix_angle))";

export const teeth = quantity({
  name: "teeth",
  label: { en: "teeth", pt: "número de dentes" },
  symbol: "z",
  kind: "number",
  min: 5,
  integer: true,
});

export const normalModule = length("module", "m_n", { en: "normal module", pt: "módulo normal" });

export const width = length("width", "b", { en: "face width", pt: "largura do dente" });

export const helix = quantity({
  name: "helix_angle",
  label: { en: "helix angle", pt: "ângulo de hélice" },
  help: { en: "0 for spur teeth.", pt: "0 para dentes retos." },
  symbol: "β",
  kind: "angle",
  min: 0,
  below: 90,
});

export const helixAngle = withDefault(helix, 0);

export const motorSpeed = { ...speed, label: { en: "motor speed", pt: "rotação do motor" } };

export const gearServiceFactor = withDefault(
  {
    ...serviceFactor,
    min: 0.66,
    help: {
      en: "1/e of Melconian: 1.25 for heavy duty, 1 for normal, 0.67 for light.",
      pt: "1/e de Melconian: 1,25 para serviço pesado, 1 para normal, 0,67 para leve.",
    },
  },
  1,
);

export const hardness = quantity({
  name: "hardness",
  label: { en: "Brinell hardness", pt: "dureza Brinell" },
  symbol: "HB",
  kind: "number",
  min: 80,
  max: 800,
  hint: (value) =>
    value > 800
      ? {
          en: "Melconian's table gives 10 times the Brinell number: for 6270 write 627.",
          pt: "A tabela de Melconian dá 10 vezes o número Brinell: para 6270 escreva 627.",
        }
      : { en: "Convert a Rockwell C hardness to Brinell first.", pt: "Converta antes a dureza Rockwell C em Brinell." },
});
