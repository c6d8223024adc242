package org.sondage.forward.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** Simulates a survey of any length in bounded memory: in blocks, of which only the first few stay prepared. */
public final class BlockedSimulation implements Simulation {
    /** The number of readings in a block. */
    public static final int BLOCK = 1024;

    private static final int KEPT_BLOCKS = 16;

    private final List<Geometry> survey;
    private final Function<List<Geometry>, Simulation> preparation;
    private final List<Simulation> kept = new ArrayList<>();
    private final double[] part = new double[BLOCK];

    /** Takes the survey and what prepares a block of it. */
    public BlockedSimulation(List<Geometry> survey, Function<List<Geometry>, Simulation> preparation) {
        this.survey = List.copyOf(survey);
        this.preparation = preparation;
    }

    private int length(int start) {
        return Math.min(BLOCK, survey.size() - start);
    }

    private Simulation block(int start) {
        if (start / BLOCK < kept.size()) {
            return kept.get(start / BLOCK);
        }
        Simulation block = preparation.apply(survey.subList(start, start + length(start)));
        if (kept.size() < KEPT_BLOCKS) {
            kept.add(block);
        }
        return block;
    }

    @Override
    public void respond(Earth earth, double[] response) {
        for (int start = 0; start < survey.size(); start += BLOCK) {
            try {
                block(start).respond(earth, part);
            } catch (InputException refused) {
                throw InputException.of(inSurvey(refused.finding(), start), refused);
            }
            System.arraycopy(part, 0, response, start, length(start));
        }
    }

    @Override
    public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
        double[][] rows = new double[parameters.size()][BLOCK];
        for (int start = 0; start < survey.size(); start += BLOCK) {
            try {
                block(start).differentiate(earth, parameters, part, rows);
            } catch (InputException refused) {
                throw InputException.of(inSurvey(refused.finding(), start), refused);
            }
            System.arraycopy(part, 0, response, start, length(start));
            for (int p = 0; p < rows.length; p++) {
                System.arraycopy(rows[p], 0, jacobian[p], start, length(start));
            }
        }
    }

    @Override
    public List<String> warnings(Earth earth) {
        return Finding.messages(findings(earth), Finding.Severity.WARNING);
    }

    /** Returns the findings of the first block that has any, since each block would repeat them. */
    @Override
    public List<Finding> findings(Earth earth) {
        for (int start = 0; start < survey.size(); start += BLOCK) {
            List<Finding> findings = new ArrayList<>();
            for (Finding finding : block(start).findings(earth)) {
                findings.add(inSurvey(finding, start));
            }
            if (!findings.isEmpty()) {
                return findings;
            }
        }
        return List.of();
    }

    /** A block counts its readings from its own start. */
    private static Finding inSurvey(Finding finding, int start) {
        return finding.withReadings(
                finding.readings().stream().map(index -> start + index).toList());
    }
}
