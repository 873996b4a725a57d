package dev.valise.transfer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A format as the API shows it. */
@Schema(name = "Format")
public record FormatView(String id, String name, String extension, List<String> versions) {}
