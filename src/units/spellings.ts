import { GRAVITY } from "../constants";

export const WATTS_PER_CV = 75 * GRAVITY;

// Exact by definition (NIST SP 811, appendix B).
const INCH = 0.0254;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const TURN = 2 * Math.PI;

/** The size of a unit in SI, its spellings after `normalizeUnit`, and for a temperature the SI value of its zero. */
export type Spelling = readonly [size: number, spellings: string, zero?: number];

/**
 * A spelling may stand under several dimensions ("lb", "g", the prime); the expected kind decides, and with none the
 * earlier dimension wins. Spellings with capitals match only as written, since case tells MW from mW.
 */
export const SPELLINGS = {
  length: [
    [1e-6, "um micron microns micrometro micrometros"],
    [1e-3, "mm milimetro milimetros millimeter millimeters millimetre millimetres"],
    [1e-2, "cm centimetro centimetros centimeter centimeters centimetre centimetres"],
    [0.1, "dm"],
    [1, "m metro metros meter meters metre metres"],
    [1e3, "km"],
    [INCH, 'in " inch inches pol polegada polegadas'],
    [INCH / 1000, "thou"],
    [FOOT, "ft ' foot feet pe pes"],
    [3 * FOOT, "yd"],
  ],
  area: [
    [1e-6, "mm2"],
    [1e-4, "cm2"],
    [1, "m2"],
    [INCH ** 2, "in2 pol2"],
    [FOOT ** 2, "ft2"],
  ],
  secondMoment: [
    [1e-12, "mm4"],
    [1e-8, "cm4"],
    [1, "m4"],
    [INCH ** 4, "in4 pol4"],
  ],
  mass: [
    [1e-3, "g grama gramas gram grams"],
    [1, "kg quilo quilos quilograma quilogramas kilogram kilograms"],
    [1e3, "t tonne tonnes tonelada toneladas"],
    [POUND, "lb lbs lbm libra libras pound pounds"],
    [POUND / 16, "oz"],
  ],
  force: [
    [1e-3, "mN"],
    [1, "n newton newtons"],
    [10, "dan"],
    [1e3, "kn"],
    [1e6, "MN"],
    [GRAVITY / 1000, "gf"],
    [GRAVITY, "kgf kp"],
    [GRAVITY * 1000, "tf"],
    [POUND_FORCE, "lbf lb lbs"],
    [POUND_FORCE / 16, "ozf"],
    [POUND_FORCE * 1000, "kip kips klbf"],
  ],
  torque: [
    [1e-3, "nmm mNm"],
    [1e-2, "ncm"],
    [1, "nm knmm"],
    [10, "danm kncm"],
    [1e3, "knm"],
    [1e6, "MNm"],
    [GRAVITY / 1000, "kgfmm"],
    [GRAVITY / 100, "kgfcm kgcm"],
    [GRAVITY, "kgfm kgm mkgf kpm"],
    [GRAVITY * 1000, "tfm"],
    [POUND_FORCE * INCH, "lbfin lbin inlbf inlb inlbs lbfpol lbpol"],
    [POUND_FORCE * FOOT, "lbfft lbft ftlbf ftlb ftlbs lbfpe lbpe"],
    [(POUND_FORCE * INCH) / 16, "ozin ozfin"],
    [1000 * POUND_FORCE * INCH, "kipin"],
    [1000 * POUND_FORCE * FOOT, "kipft"],
  ],
  stress: [
    [1, "pa n/m2"],
    [1e3, "kpa kn/m2"],
    [1e4, "n/cm2"],
    [1e6, "mpa n/mm2"],
    [1e7, "kn/cm2 dan/mm2"],
    [1e9, "gpa kn/mm2"],
    [100, "mbar"],
    [1e5, "bar bars"],
    [101_325, "atm"],
    [GRAVITY, "kgf/m2"],
    [GRAVITY * 1e4, "kgf/cm2 kg/cm2 kp/cm2"],
    [GRAVITY * 1e6, "kgf/mm2 kg/mm2 kp/mm2"],
    [PSI, "psi lbf/in2 lb/in2 lbf/pol2 lb/pol2"],
    [PSI * 1e3, "ksi kpsi"],
    [PSI * 1e6, "mpsi msi"],
  ],
  power: [
    [1e-3, "mW"],
    [1, "w watt watts"],
    [1e3, "kw"],
    [1e6, "MW"],
    [WATTS_PER_CV, "cv ps"],
    [550 * FOOT * POUND_FORCE, "hp"],
  ],
  rotation: [
    [1, "rad/s"],
    [TURN / 60, "rpm rev/min rot/min r/min 1/min /min min-1"],
    [TURN, "hz rps rev/s rot/s"],
    [TURN * 1000, "khz"],
  ],
  velocity: [
    [1e-3, "mm/s"],
    [1e-2, "cm/s"],
    [1, "m/s"],
    [1e-3 / 60, "mm/min"],
    [1 / 60, "m/min"],
    [1 / 3.6, "km/h"],
    [INCH, "in/s pol/s ips"],
    [INCH / 60, "in/min pol/min ipm"],
    [FOOT, "ft/s fps"],
    [FOOT / 60, "ft/min fpm pe/min pes/min"],
    [(5280 * FOOT) / 3600, "mph"],
  ],
  acceleration: [
    [1e-3, "mm/s2"],
    [1e-2, "cm/s2"],
    [1, "m/s2"],
    [GRAVITY, "g"],
    [INCH, "in/s2"],
    [FOOT, "ft/s2"],
  ],
  time: [
    [1e-3, "ms"],
    [1, "s seg sec segundo segundos second seconds"],
    [60, "min minuto minutos minute minutes"],
    [3600, "h hr hrs hs hora horas hour hours"],
  ],
  angle: [
    [1, "rad radiano radianos radian radians"],
    [1e-3, "mrad"],
    [TURN / 360, "° deg grau graus degree degrees"],
    [TURN / 21_600, "' arcmin min"],
    [TURN / 1_296_000, '" arcsec'],
    [TURN, "rev volta voltas turn turns"],
  ],
  revolutions: [
    [1, "rev rot"],
    [1e6, "106rev mrev"],
  ],
  massPerLength: [
    [1e-3, "g/m"],
    [1, "kg/m g/mm"],
    [POUND / FOOT, "lb/ft"],
    [POUND / INCH, "lb/in"],
  ],
  density: [
    [1, "kg/m3"],
    [1e3, "g/cm3 kg/dm3 kg/l t/m3"],
    [1e9, "kg/mm3"],
    [POUND / INCH ** 3, "lb/in3"],
    [POUND / FOOT ** 3, "lb/ft3"],
  ],
  inertia: [
    [1, "kgm2"],
    [1e-4, "kgcm2"],
    [1e-6, "kgmm2"],
    [1e-7, "gcm2"],
    [POUND * INCH ** 2, "lbin2"],
    [POUND * FOOT ** 2, "lbft2"],
  ],
  forcePerLength: [
    [1, "n/m"],
    [100, "n/cm"],
    [1e3, "n/mm kn/m"],
    [1e6, "kn/mm n/um"],
    [GRAVITY, "kgf/m"],
    [GRAVITY * 100, "kgf/cm"],
    [GRAVITY * 1000, "kgf/mm"],
    [POUND_FORCE / INCH, "lbf/in lb/in lbf/pol"],
    [POUND_FORCE * 1000, "lbf/mm lb/mm"],
    [POUND_FORCE / FOOT, "lbf/ft"],
  ],
  viscosity: [
    [1e-6, "mm2/s cst"],
    [1, "m2/s"],
  ],
  temperature: [
    [1, "°c c degc celsius", 273.15],
    [5 / 9, "°f f degf fahrenheit", (459.67 * 5) / 9],
    [1, "k kelvin"],
  ],
  voltage: [
    [1, "v volt volts"],
    [1e3, "kv"],
  ],
  current: [[1, "a amp amps ampere amperes"]],
  number: [[0.01, "%"]],
} as const satisfies Record<string, readonly Spelling[]>;

export type Dimension = keyof typeof SPELLINGS;
