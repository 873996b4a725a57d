/**
 * The stored project: JPA entities, and the repositories that read and write them. Nothing is loaded lazily, so the
 * entities are final, which spares Hibernate generating proxies at every start.
 */
@NullMarked
package dev.valise.project;

import org.jspecify.annotations.NullMarked;
