package org.sondage.forward.filter.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sondage.api.survey.Geometry;

/** The surveys used last, so that soundings of equal geometry share their weights. For any number of threads. */
final class SurveyCache {
    /** A reading's weights take 2 to 10 kB. */
    private static final int MOST_READINGS = 4096;

    private final Map<List<Geometry>, SurfaceSurvey> surveys = new LinkedHashMap<>(16, 0.75f, true);
    private int readings;

    /** Returns the shared survey of these readings. It builds its weights when first used, outside this lock. */
    synchronized SurfaceSurvey get(List<Geometry> geometries) {
        SurfaceSurvey survey = surveys.get(geometries);
        if (survey == null) {
            survey = new SurfaceSurvey(geometries);
            surveys.put(survey.geometries(), survey);
            readings += geometries.size();
            for (Iterator<List<Geometry>> oldest = surveys.keySet().iterator(); readings > MOST_READINGS; ) {
                readings -= oldest.next().size();
                oldest.remove();
            }
        }
        return survey;
    }
}
