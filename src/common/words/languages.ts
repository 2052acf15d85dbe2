/** The words that lead from one language of the book to another. `language` is a name: "English". */
export const languageWords = {
  offer: 'Read this book in English',
  decline: 'No, thank you',
  notStored: (language: string): string =>
    `You are offline, and this page has not been stored in ${language}.`,
  untranslated: (language: string): string =>
    `This page has not been translated, so it is shown in ${language}.`,
  stalePage: 'The English of this page has changed since it was translated.',
  staleSection: 'The English of this section has changed since it was translated.',
  readOriginal: 'Read it in English',
  /** Who made a translation, and who has checked it. The original does not show this. */
  translator:
    'A language model translated this book from English. No speaker of this language has reviewed it yet.',
  sendCorrections: 'Send a correction',
  toFirstPage: 'Go to the book in English',
};
