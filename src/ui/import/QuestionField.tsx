import type { ReactElement, ReactNode } from 'react';
import { capitalised } from '../../design/text.ts';
import type { ImportAnswers, ImportQuestion } from '../../formats/common/interview.ts';
import { Button } from '../controls/Button.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';

interface QuestionProps {
  question: ImportQuestion;
  answers: ImportAnswers;
  onAnswer: (changes: ImportAnswers) => void;
}

const OWN_UNIT = 'own';
const UNIT_CAPTIONS: Readonly<Record<string, string>> = {
  um: 'µm',
  in: 'inch',
  px: 'px (96 an inch)',
  pt: 'pt (72 an inch)',
};

const CHOICES = {
  thinSolid: { label: 'Thin solid', options: { sheet: 'One sheet', solid: 'Keep the solid' } },
  flat: { label: 'Flat faces', options: { sheet: 'Editable sheets', mesh: 'Keep the triangles' } },
  strokes: {
    label: 'Lines with a width',
    options: { outline: 'Outlines', track: 'Tracks', ignore: 'Leave out' },
  },
} as const;

function Control({ question, answers, onAnswer }: QuestionProps): ReactNode {
  const { answer, choices, taken, noun, urgency } = question;
  switch (answer) {
    case 'unit': {
      const units = Object.fromEntries(choices.map((unit) => [unit, UNIT_CAPTIONS[unit] ?? unit]));
      return (
        <div className="field">
          <span>Unit of length</span>
          <Select
            label="Unit of length"
            options={urgency === 'optional' ? { [OWN_UNIT]: 'The file’s own', ...units } : units}
            value={answers.unit ?? taken.at(0) ?? OWN_UNIT}
            onChange={(unit) =>
              onAnswer({ unit: unit === OWN_UNIT ? undefined : (unit as ImportAnswers['unit']) })
            }
          />
        </div>
      );
    }
    case 'groups': {
      const chosen = new Set(answers.groups ?? taken);
      const toggle = (name: string): void =>
        onAnswer({ groups: choices.filter((each) => chosen.has(each) !== (each === name)) });
      return (
        <fieldset className="import-groups">
          <legend>{noun === 'layer' ? 'Layers' : 'Groups'} to take</legend>
          {choices.map((name) => (
            <label key={name}>
              <input type="checkbox" checked={chosen.has(name)} onChange={() => toggle(name)} />
              {name}
            </label>
          ))}
        </fieldset>
      );
    }
    case 'refine':
      return (
        <Button onClick={() => onAnswer({ refine: !answers.refine })}>
          {answers.refine ? 'Keep the file’s triangles' : 'Refine the mesh'}
        </Button>
      );
    // The button that opens the deck says so.
    case 'perfectGround':
      return null;
    default: {
      const { label, options } = CHOICES[answer];
      return (
        <>
          <span>{label}</span>
          <Segmented<string>
            label={label}
            options={options}
            value={answers[answer] ?? taken[0]}
            onChange={(value) => onAnswer({ [answer]: value })}
          />
        </>
      );
    }
  }
}

export function QuestionField(props: QuestionProps): ReactElement {
  const { answer, message, urgency } = props.question;
  const isCaution = answer === 'refine' ? !props.answers.refine : urgency === 'required';
  const reason = isCaution && <p className="caution">{capitalised(message)}.</p>;
  return (
    <div className="import-question">
      {reason}
      <Control {...props} />
    </div>
  );
}
