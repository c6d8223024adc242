package org.sondage.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.sondage.api.Provider;
import org.sondage.api.Settings;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.testkit.internal.ArrayRules;
import org.sondage.testkit.internal.ForwardRules;
import org.sondage.testkit.internal.InversionRules;
import org.sondage.testkit.internal.ProviderRules;

/**
 * The rules for each kind of provider. Nothing runs until a rule is checked; check the rules of one list from one
 * thread.
 *
 * <pre>{@code
 * for (Rule rule : Contracts.of(provider)) {
 *     System.out.println(rule.name() + ": " + rule.check());
 * }
 * }</pre>
 */
public final class Contracts {
    private Contracts() {}

    /** Returns the rules for a provider with its default settings. Other kinds than these three have common rules only. */
    public static List<Rule> of(Provider provider) {
        if (provider instanceof Inversion inversion) {
            return ofInversion(inversion, Settings.none(), new ReferenceModel());
        }
        if (provider instanceof ForwardModel model) {
            return ofForwardModel(model, Settings.none());
        }
        if (provider instanceof ElectrodeArray array) {
            return ofArray(array, Settings.none());
        }
        return withCommonRules(provider, List.of());
    }

    /** Returns the rules for an electrode array with these settings. */
    public static List<Rule> ofArray(ElectrodeArray array, Settings settings) {
        return withCommonRules(array, new ArrayRules(array, settings).rules());
    }

    /** Returns the rules for a forward model with these settings, under which it must keep its stated accuracy. */
    public static List<Rule> ofForwardModel(ForwardModel model, Settings settings) {
        return withCommonRules(model, new ForwardRules(model, settings).rules());
    }

    /** Returns the rules for an inversion with these settings, which is handed this forward model to work with. */
    public static List<Rule> ofInversion(Inversion inversion, Settings settings, ForwardModel forwardModel) {
        return withCommonRules(inversion, new InversionRules(inversion, settings, forwardModel).rules());
    }

    private static List<Rule> withCommonRules(Provider provider, List<Rule> own) {
        return Stream.concat(ProviderRules.rules(provider).stream(), own.stream())
                .toList();
    }
}
