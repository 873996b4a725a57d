package dev.valise.web;

import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** Who a request acts for. A controller gets it as an argument. */
record Owner(String name) {

    static final Owner LOCAL = new Owner("local");

    /** Owners are stored and indexed as they are, so a name must be short and plain text. */
    static boolean isValid(String name) {
        return name.matches("[^\\p{Cc}\\p{Cs}\\uFFFF]{1,255}");
    }

    static Owner of(@Nullable Principal principal) {
        return principal == null ? LOCAL : new Owner(principal.getName());
    }
}
