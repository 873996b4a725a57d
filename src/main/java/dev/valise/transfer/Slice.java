package dev.valise.transfer;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the cursor of the following page; null on the last
 */
public record Slice<T>(List<T> items, @Nullable String next) {

    /** Reads a cursor that is a place in a list; none is its start. */
    static int offset(@Nullable String cursor) {
        if (cursor != null && !cursor.matches("\\d{1,9}")) {
            throw badCursor();
        }
        return cursor == null ? 0 : Integer.parseInt(cursor);
    }

    static ValiseException badCursor() {
        return new ValiseException(
                ErrorCode.BAD_REQUEST, "The cursor is not valid. Use the value of \"next\" from the page before.");
    }
}
