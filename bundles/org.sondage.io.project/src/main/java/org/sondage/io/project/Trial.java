package org.sondage.io.project;

import org.sondage.api.InputException;
import org.sondage.api.engine.Recipe;

/** One run of a comparison, which is made for each sounding that is looked at. Immutable. */
public final class Trial {
    private final int number;
    private final Recipe recipe;
    private final boolean fromWorkingModel;

    private Trial(int number, Recipe recipe, boolean fromWorkingModel) {
        this.number = number;
        this.recipe = recipe;
        this.fromWorkingModel = fromWorkingModel;
    }

    /** Returns a trial with a number, from 0, that no other of its project has. The number picks its colour. */
    public static Trial of(int number, Recipe recipe) {
        if (number < 0) {
            throw new InputException("a trial's number (" + number + ") must not be negative");
        }
        return new Trial(number, recipe, false);
    }

    /** Returns its number. */
    public int number() {
        return number;
    }

    /** Returns the name under which an {@link Interpretation} keeps its result. */
    public String resultName() {
        return "trial-" + number;
    }

    /** Returns how to invert. The assumed error and the treatment of segments are taken from the project's recipe. */
    public Recipe recipe() {
        return recipe;
    }

    /** Returns a copy with another recipe. */
    public Trial withRecipe(Recipe changed) {
        return new Trial(number, changed, fromWorkingModel);
    }

    /** Returns whether the run starts from the sounding's working model. */
    public boolean isFromWorkingModel() {
        return fromWorkingModel;
    }

    /** Returns a copy that starts from the working model or not. */
    public Trial withFromWorkingModel(boolean starts) {
        return new Trial(number, recipe, starts);
    }
}
