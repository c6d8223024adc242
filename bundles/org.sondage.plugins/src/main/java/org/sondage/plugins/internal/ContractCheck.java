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
record ContractCheck(List<RuleVerdict> verdicts) implements Answer {
    record RuleVerdict(String kind, String id, String rule, Verdict verdict) {
        String status() {
            return verdict.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Checks the providers, with so many seconds for each rule. */
    static ContractCheck of(List<Catalog.Entry<?>> providers, double seconds, Progress progress) {
        List<RuleVerdict> verdicts = new ArrayList<>();
        for (Catalog.Entry<?> provider : providers) {
            List<Rule> rules = Contracts.of(provider.provider());
            for (int i = 0; i < rules.size(); i++) {
                progress.report((double) i / rules.size(), provider.id());
                Rule rule = rules.get(i);
                FutureTask<Verdict> check = new FutureTask<>(rule::check);
                verdicts.add(new RuleVerdict(provider.kind(), provider.id(), rule.name(), await(check, seconds)));
                if (check.isCancelled()) {
                    // The thread that is left behind still works on what the rules share.
                    break;
                }
            }
        }
        return new ContractCheck(verdicts);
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
        return verdicts.stream()
                .filter(checked -> checked.verdict().status() == status)
                .count();
    }

    @Override
    public boolean isFailure() {
        return count(Verdict.Status.FAILED) > 0;
    }

    @Override
    public void print(PrintWriter out) {
        String heading = "";
        for (RuleVerdict checked : verdicts) {
            String provider = checked.kind() + " " + checked.id();
            if (!provider.equals(heading)) {
                out.println(provider);
                heading = provider;
            }
            String reason = checked.verdict().reason();
            out.printf("  %-14s  %s%s%n", checked.status(), checked.rule(), reason.isEmpty() ? "" : ": " + reason);
        }
        if (verdicts.isEmpty()) {
            out.println("The jar loads, and has no provider to check.");
        } else if (isFailure()) {
            out.println("It breaks " + count(Verdict.Status.FAILED) + " of " + verdicts.size() + " rules.");
        } else {
            long inapplicable = count(Verdict.Status.NOT_APPLICABLE);
            out.println("It keeps all " + count(Verdict.Status.PASSED) + " rules that apply"
                    + (inapplicable == 0 ? "." : "; " + inapplicable + " could not be tried on it."));
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeBooleanField("passed", !isFailure());
        json.writeArrayFieldStart("rules");
        for (RuleVerdict checked : verdicts) {
            json.writeStartObject();
            json.writeStringField("kind", checked.kind());
            json.writeStringField("id", checked.id());
            json.writeStringField("rule", checked.rule());
            json.writeStringField("status", checked.status());
            json.writeStringField("reason", checked.verdict().reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
