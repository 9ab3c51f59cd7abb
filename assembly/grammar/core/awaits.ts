// For `Mode.TopLevelAwait`: records each `await` outside every function.

import { wantsTopLevelAwait } from '../../mode';
import { addRecord } from '../../output/records';
import { NO_OWNER, RecordKind } from '../../protocol';
import { isInFunction } from '../../tokens/frames';
import { tokenEnd, tokenStart } from '../../tokens/tokens';

/** For the current token, an `await`. */
export function noteAwait(): void {
  if (wantsTopLevelAwait() && !isInFunction())
    addRecord(RecordKind.TopLevelAwait, 0, tokenStart, tokenEnd, NO_OWNER);
}
