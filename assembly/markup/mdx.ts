// MDX: the blocks of imports and exports. To know where one can start, it follows as much of
// Markdown's block structure as tells a paragraph, a code fence and JSX from the rest.

import { forgetFailure, hasFailed } from '../output/header';
import { Failure, Mode, PartKind } from '../protocol';
import { Char, isMarkupSpace } from '../text/chars';
import { findLastText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { usesFilters } from '../text/work';
import { codeEnd, seekCodeEndAfter } from '../tokens/code-ends';
import { resetFrames } from '../tokens/frames';
import { followsOperand, State, state } from '../tokens/states';
import { previousToken } from '../tokens/tokens';
import { enterExpression, runTokenizer } from './code';
import { addPart, chooseFormat, failMarkup, forgivesLastPart, Rule, shareNames } from './format';
import { continueContainers, cursor, openContainer, resetContainers } from './markdown-containers';
import { followDefinitions, holdsText } from './markdown-definitions';
import {
  closesFence,
  isBlankFrom,
  isHeading,
  isLineBreak,
  isThematicBreak,
  isUnderline,
  nextLine,
  opensFence,
  skipBlanks,
} from './markdown-lines';
import { keepOpen, openCount } from './open-elements';
import { readTag } from './tags';

/** How often a block may turn out to go on after a blank line outside its brackets. */
const MAX_BLOCK_RESTARTS = 64;

export function splitMdx(start: i32): void {
  chooseFormat(Rule.BracedValues, skipBraces, '');
  shareNames(textEnd);
  resetContainers();
  let inParagraph = false;
  /** The opener of the code fence that the line is in, or -1. */
  let fence: i32 = -1;
  let line = skipFrontmatter(start);
  const lastKeyword = usesFilters() ? findLastText(line, 'port ') : textEnd;
  while (line < lastKeyword && !hasFailed()) {
    let depth = continueContainers(line);
    if (fence >= 0 && depth === openCount) {
      if (closesFence(cursor, fence)) fence = -1;
      line = nextLine(cursor);
      continue;
    }
    fence = -1;
    const interrupts = inParagraph && depth === openCount;
    while (openContainer(depth, interrupts)) {
      depth++;
      inParagraph = false;
    }
    let end = cursor;
    let isText = false;
    if (opensFence(end)) {
      fence = end;
    } else if (end === line && !inParagraph && (spells(end, 'import ') || spells(end, 'export '))) {
      end = readCodeBlock(end);
    } else if (!isLineOfItsOwn(end, inParagraph && interrupts)) {
      end = skipJsx(end);
      isText = !isLineBreak(charAt(end));
      if (isText) followDefinitions(cursor, !inParagraph);
    }
    // A paragraph goes on even in a line that lacks the markers of its containers.
    if (!(isText && inParagraph)) keepOpen(depth);
    inParagraph = isText;
    line = nextLine(end);
  }
}

/** Whether the line is a heading, the underline of one, or a thematic break. */
function isLineOfItsOwn(start: i32, followsParagraph: bool): bool {
  if (followsParagraph && holdsText() && isUnderline(start)) return true;
  return isHeading(start) || isThematicBreak(start);
}

function skipBraces(brace: i32): i32 {
  return enterExpression(Mode.Jsx, brace, brace + 1);
}

/** That of YAML or of TOML. */
function isFrontmatterFence(line: i32): bool {
  return (spells(line, '---') || spells(line, '+++')) && isBlankFrom(line + '---'.length);
}

/** With no second fence, the first is a thematic break. */
function skipFrontmatter(start: i32): i32 {
  if (!isFrontmatterFence(start)) return start;
  for (let line = nextLine(start); line < textEnd; line = nextLine(line)) {
    if (isFrontmatterFence(line) && charAt(line) === charAt(start)) return nextLine(line);
  }
  return start;
}

/** Skips the tags and expressions that a line starts with. They may span lines, even blank ones. */
function skipJsx(start: i32): i32 {
  let position = start;
  while (true) {
    const char = charAt(position);
    if (char === Char.OpenBrace) position = skipBraces(position);
    else if (char !== Char.LessThan || isMarkupSpace(charAt(position + 1))) return position;
    else position = readTag(position + 1);
    position = skipBlanks(position);
  }
}

/** Records the block that starts here. It ends at the first blank line where its code is whole. */
function readCodeBlock(start: i32): i32 {
  let end = start;
  for (let restarts: i32 = 0; restarts <= MAX_BLOCK_RESTARTS; restarts++) {
    seekCodeEndAfter(end);
    runTokenizer(Mode.Jsx | Mode.ToBlankLine, start);
    const isWhole = !hasFailed() && endsStatement();
    resetFrames();
    end = codeEnd < 0 ? textEnd : codeEnd;
    if (isWhole || end === textEnd) {
      if (forgivesLastPart) forgetFailure();
      addPart(PartKind.Block, start, end);
      return end;
    }
    forgetFailure();
  }
  return failMarkup(Failure.TooAmbiguous, start);
}

/** The state is also `Statement` after the parameters of a function, which a body must follow. */
function endsStatement(): bool {
  return state === State.Statement ? previousToken !== Char.CloseParen : followsOperand();
}
