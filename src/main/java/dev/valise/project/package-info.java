/** The stored project: JPA entities, and the repositories that read and write them. */
@NullMarked
package dev.valise.project;

import org.jspecify.annotations.NullMarked;
