/**
 * An argument that wraps part of a sentence. `rich` turns it into a link or a component.
 *
 * @example
 * const terms = ({ link }: { link: Tag }) => `Read the ${link('terms')} first.`
 */
export type Tag = (content: string) => string
