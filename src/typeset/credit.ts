export const PAPER = {
  authors: "Piani, Heltai and Lei",
  title: "A Scharfetter-Gummel stabilization scheme for HDG approximations of convection-diffusion problems",
} as const;
