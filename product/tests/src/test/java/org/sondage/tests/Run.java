package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** How a command ended: its exit status, standard output and standard error. */
public record Run(String command, int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Asserts the exit status 0. */
    public Run succeeded() {
        return exited(0);
    }

    /** Asserts an exit status. */
    public Run exited(int expected) {
        assertThat(status).as("status of %s%n%s%s", command, out, err).isEqualTo(expected);
        return this;
    }

    /** Asserts the exit status 2, and a message with these phrases and no stack trace. */
    public Run refused(String... phrases) {
        exited(2);
        assertThat(err).contains(phrases).doesNotContain("\tat ");
        return this;
    }

    /** Returns standard output, which must be one JSON document and nothing else. */
    public JsonNode json() {
        try {
            return JSON.readValue(out, JsonNode.class);
        } catch (JsonProcessingException e) {
            throw new AssertionError(command + " did not print one JSON document:\n" + out + err, e);
        }
    }
}
