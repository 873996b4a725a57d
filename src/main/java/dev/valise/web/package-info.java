/** Controllers, problem responses and access control. */
@NullMarked
package dev.valise.web;

import org.jspecify.annotations.NullMarked;
