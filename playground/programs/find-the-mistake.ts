// Plain numbers, whose names give their units.
function approach(distanceKm: number, slopeDegrees: number) {
  const distance = distanceKm * 1000;

  // Hover over the squiggle, and take the quick fix.
  const height = distance * Math.tan(slopeDegrees);

  return `${Math.round(height / 0.3048)} ft`;
}

console.log("10 km from the runway, fly at", approach(10, 3));
