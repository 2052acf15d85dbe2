/** The three ways to answer. */
import { retyped } from '../../common/decimals/typed.ts';
import { NEUTRAL, readNumber } from '../../common/numbers.ts';
import { locale } from '../../common/words/locale.ts';
import { predictReplies as say } from '../../common/words/predict.ts';
import type { AnswerForm } from './answer-form.ts';

function choose(form: HTMLFormElement): AnswerForm {
  const options = [...form.querySelectorAll<HTMLButtonElement>('.option')];
  const reply = form.querySelector('.reply')!;
  const plainReply = reply.textContent;
  return {
    read: (button) => ({ answer: button.value }),
    show(answer, isVeiled) {
      const chosen = options.find(({ value }) => value === answer);
      for (const option of options) {
        option.disabled = !isVeiled;
        option.toggleAttribute('data-chosen', option === chosen);
      }
      reply.textContent = chosen?.dataset.reply ?? plainReply;
    },
  };
}

function guess(form: HTMLFormElement): AnswerForm {
  const box = form.querySelector('input')!;
  return {
    read() {
      const text = ('percent' in box.dataset ? box.value.replace(/%\s*$/, '') : box.value).trim();
      const reading = readNumber(text);
      // It is stored, and every language reads it.
      if ('value' in reading) return { answer: retyped(text, locale, NEUTRAL) };
      return { fault: reading.fault === 'ambiguous' ? say.ambiguous(text) : say.noNumber };
    },
    show(answer, isVeiled) {
      // What was typed before this script arrived is kept.
      if (answer || box.readOnly) box.value = retyped(answer, NEUTRAL, locale);
      box.readOnly = !isVeiled;
    },
  };
}

/** The code that draws is fetched once the plot is near the window. */
function sketch(form: HTMLFormElement): AnswerForm {
  const plots = form.querySelector<HTMLElement>('.sketch')!;
  let pad: AnswerForm | undefined;
  let shown: [answer: string, isVeiled: boolean];
  const approach = new IntersectionObserver(
    async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      approach.disconnect();
      // A failure to load is reported when the reader asks to compare.
      pad = (await import('./sketch.ts').catch(() => undefined))?.sketchPad(form, plots);
      pad?.show(...shown);
    },
    { rootMargin: '400px' },
  );
  approach.observe(plots);
  return {
    read: (button) => pad?.read(button) ?? { fault: say.notLoaded },
    show(...state) {
      shown = state;
      pad?.show(...state);
    },
  };
}

export const FORMS: Record<string, (form: HTMLFormElement) => AnswerForm> = {
  choose,
  guess,
  sketch,
};
