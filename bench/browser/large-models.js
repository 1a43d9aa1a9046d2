// Models of 20 compartments, of the kinds that theses hold.
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const each = (count, write) => upTo(count).map(write).join('\n');
const total = (count, write) => upTo(count).map(write).join(' + ');

const ageing = (name, i) => `${i > 1 ? ` + a_${i - 1}*${name}_${i - 1}` : ''} - (a_${i} + mu)*${name}_${i}`;
const ageGroups = `${each(
  4,
  (
    i,
  ) => `S_${i}' = ${i === 1 ? 'Lambda ' : ''}- force_${i}*S_${i} - v_${i}*S_${i} + omega*(V_${i} + R_${i})${ageing('S', i)}
V_${i}' = v_${i}*S_${i} - (1 - epsilon)*force_${i}*V_${i} - omega*V_${i}${ageing('V', i)}
E_${i}' = force_${i}*(S_${i} + (1 - epsilon)*V_${i}) - sigma*E_${i}${ageing('E', i)}
I_${i}' = sigma*E_${i} - (gamma + d_${i})*I_${i}${ageing('I', i)}
R_${i}' = gamma*I_${i} - omega*R_${i}${ageing('R', i)}
N_${i} = S_${i} + V_${i} + E_${i} + I_${i} + R_${i}
force_${i} = beta*(${total(4, (j) => `c_${i}${j}*I_${j}/N_${j}`)})
${upTo(4).map((j) => `c_${i}${j} = ${i === j ? 9 - i : 1 + ((i * j) % 3)}`)}
a_${i} = 1/(${[5, 15, 40, 15][i - 1]}*365), v_${i} = ${i / 1000}, d_${i} = ${i ** 2 / 10000}
S_${i}(0) = ${[7000, 20000, 50000, 15000][i - 1]}, I_${i}(0) = 5`,
)}
Lambda = 4, mu = 0.00001, beta = 0.06, epsilon = 0.8, omega = 1/365, sigma = 1/4, gamma = 1/6
infected: ${upTo(4).map((i) => `E_${i}, I_${i}`)}`;

const twoTowns = `${each(2, (i) => {
  const travel = (name) => `+ m_${3 - i}*${name}_${3 - i} - (m_${i} + mu_h)*${name}_${i}`;
  return `S_${i}' = Lambda_${i} - b*beta_h*S_${i}*Z_${i}/N_${i} + omega*R_${i} ${travel('S')}
E_${i}' = b*beta_h*S_${i}*Z_${i}/N_${i} - nu_h*E_${i} ${travel('E')}
A_${i}' = (1 - p)*nu_h*E_${i} - gamma*A_${i} ${travel('A')}
I_${i}' = p*nu_h*E_${i} - (gamma + tau + mu_h)*I_${i}
H_${i}' = tau*I_${i} - (rho + delta + mu_h)*H_${i}
R_${i}' = gamma*(A_${i} + I_${i}) + rho*H_${i} - omega*R_${i} ${travel('R')}
L_${i}' = phi*(1 - L_${i}/K_${i})*(X_${i} + Y_${i} + Z_${i}) - (eta + mu_L)*L_${i}
X_${i}' = eta*L_${i} - b*beta_v*X_${i}*(I_${i} + q*A_${i})/N_${i} - mu_v*X_${i}
Y_${i}' = b*beta_v*X_${i}*(I_${i} + q*A_${i})/N_${i} - (nu_v + mu_v)*Y_${i}
Z_${i}' = nu_v*Y_${i} - mu_v*Z_${i}
N_${i} = S_${i} + E_${i} + A_${i} + I_${i} + H_${i} + R_${i}
Lambda_${i} = ${2 * i}, K_${i} = ${100000 + 150000 * i}, m_${i} = ${(3 - i) / 200}
S_${i}(0) = ${50000 * i}, I_${i}(0) = 10, L_${i}(0) = 200000, X_${i}(0) = 150000`;
})}
b = 0.8, beta_h = 0.375, beta_v = 0.375, mu_h = 1/(70*365), nu_h = 1/5, p = 0.3, q = 0.5, gamma = 1/6, tau = 0.05
rho = 1/7, delta = 0.001, omega = 1/730, phi = 6, eta = 0.08, mu_L = 0.25, mu_v = 0.1, nu_v = 0.1
infected: ${upTo(2).map((i) => [...'EAIYZ'].map((name) => `${name}_${i}`))}`;

const twoSerotypes = `S' = mu*N - (force_1 + force_2 + v + mu)*S
V' = v*S - ((1 - epsilon)*(force_1 + force_2) + mu)*V
${each(
  2,
  (i) => `E_${i}' = force_${i}*(S + (1 - epsilon)*V) - (sigma + mu)*E_${i}
I_${i}' = sigma*E_${i} - (gamma + mu)*I_${i}
C_${i}' = gamma*I_${i} - (alpha + mu)*C_${i}
S_${i}' = alpha*C_${i} - (force_${3 - i} + mu)*S_${i}
F_${i}' = force_${i}*S_${3 - i} - (sigma + mu)*F_${i}
J_${i}' = sigma*F_${i} - (gamma + mu)*J_${i}
Y_${i}' = b*q_${i}*X*(I_${i} + phi*J_${i})/N - (nu + m)*Y_${i}
Z_${i}' = nu*Y_${i} - m*Z_${i}
force_${i} = b*p*Z_${i}/N
I_${i}(0) = 10`,
)}
R' = gamma*(J_1 + J_2) - mu*R
X' = M - b*X*(q_1*(I_1 + phi*J_1) + q_2*(I_2 + phi*J_2))/N - m*X
N = 1e6, M = 200000, mu = 1/(70*365), v = 0.00001, epsilon = 0.6, sigma = 1/5, gamma = 1/6, alpha = 1/180
b = 0.7, p = 0.4, q_1 = 0.4, q_2 = 0.35, phi = 0.9, nu = 0.1, m = 0.1, S(0) = N - 20, X(0) = M/m
infected: ${upTo(2).map((i) => [...'EIFJYZ'].map((name) => `${name}_${i}`))}`;

const stages = `S' = Lambda - force*S - mu*S + omega*R
${each(
  18,
  (i) => `I_${i}' = ${i > 1 ? `g_${i - 1}*I_${i - 1}` : 'force*S'} - (g_${i} + mu)*I_${i}
b_${i} = ${(20 + i) / 100}, g_${i} = ${(100 + 7 * i) / 100}`,
)}
R' = g_18*I_18 - (mu + omega)*R
force = (${total(18, (i) => `b_${i}*I_${i}`)})/N
N = S + ${total(18, (i) => `I_${i}`)} + R
Lambda = 10, mu = 0.001, omega = 0.01, S(0) = 9990, I_1(0) = 10
infected: ${upTo(18).map((i) => `I_${i}`)}`;

export const largeModels = {
  'four age groups, vaccinated': ageGroups,
  'dengue in two towns': twoTowns,
  'dengue with two serotypes': twoSerotypes,
  '18 infectious stages': stages,
};
