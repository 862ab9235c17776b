/** What the app's server knows of the user. */
export const profile = { languages: [] as string[] }

export async function saveToProfile(language: string): Promise<void> {
  profile.languages.push(language)
}
