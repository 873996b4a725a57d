package dev.valise.web;

import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** Who a request acts for. A controller gets it as an argument. */
record Owner(String name) {

    static final Owner LOCAL = new Owner("local");

    static Owner of(@Nullable Principal principal) {
        return principal == null ? LOCAL : new Owner(principal.getName());
    }
}
