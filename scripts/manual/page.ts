export function page(title: string, source: string, parts: string[]): string {
  return `${[`# ${title}`, `<!-- Written by \`npm run docs\` or the build, from ${source}. -->`, ...parts.filter(Boolean)].join("\n\n")}\n`;
}

export const bullets = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");
