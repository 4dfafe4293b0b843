// How high is a landing aircraft, 10 km from the runway?
console.log(heightFt(10, 3), "ft");

// These are plain numbers. Their names give their units.
function heightFt(distanceKm: number, slopeDeg: number) {
  const distance = (distanceKm * 1000) / 0.3048;

  // Hover over the squiggle, and take the quick fix.
  return Math.round(distance * Math.tan(slopeDeg));
}
