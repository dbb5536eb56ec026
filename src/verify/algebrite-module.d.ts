declare module "algebrite" {
  const algebrite: { run(script: string): string };
  export default algebrite;
}
