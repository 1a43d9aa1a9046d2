import type { Topic } from './types';

export const dynamics: Topic = {
  title: { en: 'The long run', id: 'Perilaku jangka panjang' },
  terms: {
    equilibrium: {
      en: {
        name: 'Equilibrium',
        definition:
          'A state in which no compartment changes size, because the flows in and out balance. Individuals still move between compartments.',
      },
      id: {
        name: 'Titik kesetimbangan',
        definition:
          'Keadaan ketika ukuran semua kompartemen tidak berubah karena aliran masuk dan keluar seimbang, walaupun individunya terus berpindah. Disebut juga titik tetap atau titik ekuilibrium.',
      },
    },
    'disease-free-equilibrium': {
      en: {
        name: 'Disease-free equilibrium',
        definition: 'An equilibrium in which nobody is infected. R₀ says whether a few cases can upset it.',
      },
      id: {
        name: 'Titik kesetimbangan bebas penyakit',
        definition:
          'Titik kesetimbangan tanpa satu pun individu terinfeksi. R₀ menentukan apakah sedikit kasus dapat menggoyahkannya.',
      },
    },
    'endemic-equilibrium': {
      en: {
        name: 'Endemic equilibrium',
        definition:
          'An equilibrium in which the disease stays at a steady level: new cases exactly replace those who recover or die.',
      },
      id: {
        name: 'Titik kesetimbangan endemik',
        definition:
          'Titik kesetimbangan dengan penyakit yang bertahan pada tingkat tetap: kasus baru tepat menggantikan penderita yang sembuh atau mati.',
      },
    },
    stability: {
      en: {
        name: 'Stability',
        definition:
          'An equilibrium is stable (strictly, locally asymptotically stable) if the system returns to it after any small nudge, and unstable if some small nudge grows.',
      },
      id: {
        name: 'Kestabilan',
        definition:
          'Titik kesetimbangan disebut stabil (tepatnya stabil asimtotik lokal) jika sistem kembali ke titik itu setelah gangguan kecil apa pun, dan tidak stabil jika ada gangguan kecil yang membesar.',
      },
    },
    saddle: {
      en: {
        name: 'Saddle',
        definition:
          'An unstable equilibrium that draws the system in along some directions and pushes it away along others.',
      },
      id: {
        name: 'Titik pelana',
        definition:
          'Titik kesetimbangan tidak stabil yang menarik sistem pada arah tertentu dan menolaknya pada arah lain.',
      },
    },
    jacobian: {
      en: {
        name: 'Jacobian',
        definition:
          'The matrix of partial derivatives of a model: how each rate of change responds to a small change in each compartment. At an equilibrium, its eigenvalues test stability.',
      },
      id: {
        name: 'Matriks Jacobi',
        definition:
          'Matriks turunan parsial suatu model: tanggapan tiap laju perubahan terhadap perubahan kecil pada tiap kompartemen. Nilai eigennya di titik kesetimbangan dipakai untuk menguji kestabilan.',
      },
    },
    eigenvalue: {
      en: {
        name: 'Eigenvalue',
        definition:
          'The factor by which a matrix stretches one of its special directions. For a Jacobian, a negative real part means that a nudge fades, a positive one that it grows, and an imaginary part that it oscillates.',
      },
      id: {
        name: 'Nilai eigen',
        definition:
          'Faktor pengali suatu matriks pada salah satu arah khususnya. Pada matriks Jacobi, bagian real negatif berarti gangguan mereda, bagian real positif berarti gangguan membesar, dan bagian imajiner berarti ada osilasi.',
      },
    },
    'characteristic-equation': {
      en: {
        name: 'Characteristic equation',
        definition:
          'The polynomial equation det(λI − J) = 0, whose roots λ are the eigenvalues of the matrix J.',
      },
      id: {
        name: 'Persamaan karakteristik',
        definition: 'Persamaan polinomial det(λI − J) = 0, yang akar-akarnya adalah nilai eigen matriks J.',
      },
    },
    'routh-hurwitz': {
      en: {
        name: 'Routh–Hurwitz criterion',
        definition:
          'A test on the coefficients of the characteristic equation that tells whether every eigenvalue has a negative real part, without finding them.',
      },
      id: {
        name: 'Kriteria Routh–Hurwitz',
        definition:
          'Uji pada koefisien persamaan karakteristik untuk mengetahui apakah semua nilai eigen memiliki bagian real negatif, tanpa perlu menghitungnya.',
      },
    },
    'phase-plane': {
      en: {
        name: 'Phase plane',
        definition:
          'A plot of one compartment against another. A run appears as a path, and an equilibrium as a point.',
      },
      id: {
        name: 'Bidang fase',
        definition:
          'Grafik satu kompartemen terhadap kompartemen lain. Simulasi tampak sebagai lintasan, dan kesetimbangan sebagai titik.',
      },
    },
    nullcline: {
      en: {
        name: 'Nullcline',
        definition:
          'A curve in the phase plane along which one compartment is not changing. With two compartments, the equilibria lie where a nullcline of one meets a nullcline of the other.',
      },
      id: {
        name: 'Isoklin nol',
        definition:
          'Kurva pada bidang fase tempat salah satu kompartemen tidak berubah. Pada model dua kompartemen, titik kesetimbangan terletak di perpotongan isoklin nol kedua kompartemen itu.',
      },
    },
    bifurcation: {
      en: {
        name: 'Bifurcation',
        definition:
          'A change in the number or the stability of equilibria as a parameter passes a critical value.',
      },
      id: {
        name: 'Bifurkasi',
        definition:
          'Perubahan banyaknya atau kestabilan titik kesetimbangan ketika suatu parameter melewati nilai kritis.',
      },
    },
    'forward-bifurcation': {
      en: {
        name: 'Forward bifurcation',
        definition:
          'The usual case at R₀ = 1: a stable endemic level grows from zero as R₀ rises above 1, and shrinks back to zero as R₀ falls to 1.',
      },
      id: {
        name: 'Bifurkasi maju',
        definition:
          'Keadaan yang lazim di R₀ = 1: tingkat endemik yang stabil tumbuh dari nol saat R₀ naik melewati 1, dan menyusut kembali ke nol saat R₀ turun ke 1.',
      },
    },
    'backward-bifurcation': {
      en: {
        name: 'Backward bifurcation',
        definition:
          'The endemic branch bends back to below R₀ = 1. A disease that is already established can then persist although R₀ is less than 1.',
      },
      id: {
        name: 'Bifurkasi mundur',
        definition:
          'Cabang endemik berbelok ke daerah R₀ di bawah 1. Akibatnya, penyakit yang sudah menetap dapat bertahan meskipun R₀ kurang dari 1.',
      },
    },
    'hopf-bifurcation': {
      en: {
        name: 'Hopf bifurcation',
        definition:
          'The point where a pair of complex eigenvalues crosses from a negative to a positive real part. Oscillations around the equilibrium stop fading, and a limit cycle appears or vanishes.',
      },
      id: {
        name: 'Bifurkasi Hopf',
        definition:
          'Titik tempat bagian real sepasang nilai eigen kompleks berubah dari negatif menjadi positif. Osilasi di sekitar titik kesetimbangan tidak lagi mereda, dan suatu siklus limit muncul atau lenyap.',
      },
    },
    'limit-cycle': {
      en: {
        name: 'Limit cycle',
        definition:
          'An oscillation that repeats by itself, with a size and period of its own. If it is stable, nearby runs settle into it.',
      },
      id: {
        name: 'Siklus limit',
        definition:
          'Osilasi yang berulang dengan sendirinya, dengan amplitudo dan periode tertentu. Jika stabil, lintasan di dekatnya akan menuju siklus itu.',
      },
    },
  },
};
