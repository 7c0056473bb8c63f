/** In one list, turning a feature off beats turning it on (FeatureSet.parse). */
export function parseFeatures(features: readonly string[]): Map<string, boolean> {
  const states = new Map<string, boolean>();
  for (const feature of features) {
    if (feature.startsWith("-")) states.set(feature.slice(1), false);
    else if (feature === "no_layering_check") states.set("layering_check", false);
    else if (!states.has(feature)) states.set(feature, true);
  }
  return states;
}

/** The rule's own setting of a feature beats the package's, and the command line's `-feature` beats both. */
export function featureStates(
  ofCommandLine: readonly string[],
  ofPackage: readonly string[],
  ofRule: readonly string[],
): Map<string, boolean> {
  const global = [...parseFeatures(ofCommandLine)];
  const forcedOff = global.filter(([, isOn]) => !isOn);
  return new Map([...global, ...parseFeatures(ofPackage), ...parseFeatures(ofRule), ...forcedOff]);
}
