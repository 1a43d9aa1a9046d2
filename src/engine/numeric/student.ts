/** P(|T| < √ν tan θ) for a whole number ν of degrees of freedom (Abramowitz and Stegun, 26.7.3 and 26.7.4). */
function centralProbability(angle: number, freedom: number): number {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const odd = freedom % 2 === 1;
  let sum = 0;
  for (let power = odd ? 1 : 0, term = odd ? cos : 1; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + sin * sum) : sin * sum;
}

/** The t for which Student's distribution holds `level` of its probability between -t and t. */
export function studentCritical(freedom: number, level = 0.95): number {
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 55; halving++) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < level) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}
