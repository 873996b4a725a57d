package dev.valise.web;

import dev.valise.jobs.Job;
import dev.valise.jobs.Jobs;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The routes of background imports. */
@RestController
@Tag(name = "Jobs")
class JobController {

    private final Jobs jobs;

    JobController(Jobs jobs) {
        this.jobs = jobs;
    }

    @GetMapping("/jobs/{id}")
    @Operation(summary = "Follow a background import")
    Job job(Owner owner, @PathVariable UUID id) {
        return jobs.read(owner.name(), id);
    }

    @DeleteMapping(path = "/jobs/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Cancel a background import, unless it has ended")
    Job cancel(Owner owner, @PathVariable UUID id) {
        return jobs.cancel(owner.name(), id);
    }
}
