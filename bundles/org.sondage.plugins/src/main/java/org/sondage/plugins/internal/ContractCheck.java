package org.sondage.plugins.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.engine.Catalog;
import org.sondage.testkit.Contracts;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;

/** The verdict on each rule of the contract, for each provider of a plugin. */
record ContractCheck(List<Finding> findings) implements Answer {
    record Finding(String kind, String id, String rule, Verdict verdict) {
        String status() {
            return verdict.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Checks the providers, with so many seconds for each rule. */
    static ContractCheck of(List<Catalog.Entry<?>> providers, double seconds, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        for (Catalog.Entry<?> provider : providers) {
            List<Rule> rules = Contracts.of(provider.provider());
            for (int i = 0; i < rules.size(); i++) {
                progress.report((double) i / rules.size(), provider.id());
                Rule rule = rules.get(i);
                FutureTask<Verdict> check = new FutureTask<>(rule::check);
                findings.add(new Finding(provider.kind(), provider.id(), rule.name(), await(check, seconds)));
                if (check.isCancelled()) {
                    // The thread that is left behind still works on what the rules share.
                    break;
                }
            }
        }
        return new ContractCheck(findings);
    }

    private static Verdict await(FutureTask<Verdict> check, double seconds) {
        Thread thread = new Thread(check, "sondage-check");
        thread.setDaemon(true);
        thread.start();
        try {
            return check.get(Math.round(1000 * seconds), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return new Verdict(Verdict.Status.FAILED, "it threw " + e.getCause());
        } catch (TimeoutException e) {
            check.cancel(true);
            return new Verdict(
                    Verdict.Status.FAILED,
                    "it overran the timeout of " + Numbers.text(seconds) + " s, so its other rules were not checked");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
    }

    private long count(Verdict.Status status) {
        return findings.stream()
                .filter(finding -> finding.verdict().status() == status)
                .count();
    }

    @Override
    public boolean isFailure() {
        return count(Verdict.Status.FAILED) > 0;
    }

    @Override
    public void print(PrintWriter out) {
        String heading = "";
        for (Finding finding : findings) {
            String provider = finding.kind() + " " + finding.id();
            if (!provider.equals(heading)) {
                out.println(provider);
                heading = provider;
            }
            String reason = finding.verdict().reason();
            out.printf("  %-14s  %s%s%n", finding.status(), finding.rule(), reason.isEmpty() ? "" : ": " + reason);
        }
        if (findings.isEmpty()) {
            out.println("The jar loads, and has no provider to check.");
        } else if (isFailure()) {
            out.println("It breaks " + count(Verdict.Status.FAILED) + " of " + findings.size() + " rules.");
        } else {
            out.println("It keeps all " + count(Verdict.Status.PASSED) + " rules that apply.");
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeBooleanField("passed", !isFailure());
        json.writeArrayFieldStart("rules");
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeStringField("kind", finding.kind());
            json.writeStringField("id", finding.id());
            json.writeStringField("rule", finding.rule());
            json.writeStringField("status", finding.status());
            json.writeStringField("reason", finding.verdict().reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
