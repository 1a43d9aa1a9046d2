import type { Topic } from './types';

export const disease: Topic = {
  title: { en: 'How a disease spreads', id: 'Penularan penyakit' },
  terms: {
    susceptible: {
      en: {
        name: 'Susceptible',
        definition: 'Not infected now, and able to catch the disease. Usually written S.',
      },
      id: {
        name: 'Rentan',
        definition: 'Sedang tidak terinfeksi, tetapi dapat tertular. Biasanya ditulis S.',
      },
    },
    exposed: {
      en: {
        name: 'Exposed',
        definition:
          'Already infected, but not yet able to infect others. Usually written E, as in the SEIR model.',
      },
      id: {
        name: 'Terpapar',
        definition:
          'Sudah terinfeksi, tetapi belum dapat menularkan. Biasanya ditulis E, seperti pada model SEIR.',
      },
    },
    infected: {
      en: {
        name: 'Infected',
        definition:
          'Carrying the disease. In most models the compartment I holds those who can also pass it on.',
      },
      id: {
        name: 'Terinfeksi',
        definition:
          'Sedang membawa penyakit. Pada kebanyakan model, kompartemen I berisi individu yang juga dapat menularkannya.',
      },
    },
    recovered: {
      en: {
        name: 'Recovered',
        definition:
          'No longer infected, and protected from a new infection, for life or for a while. Usually written R, which is not the same thing as R₀.',
      },
      id: {
        name: 'Sembuh',
        definition:
          'Tidak lagi terinfeksi dan terlindung dari infeksi baru, seumur hidup atau untuk sementara. Biasanya ditulis R, yang berbeda dari R₀.',
      },
    },
    host: {
      en: {
        name: 'Host',
        definition: 'The person or animal that a virus or parasite lives in or on.',
      },
      id: {
        name: 'Inang',
        definition: 'Manusia atau hewan tempat virus atau parasit hidup. Disebut juga hospes atau pejamu.',
      },
    },
    vector: {
      en: {
        name: 'Vector',
        definition:
          'An animal that carries an infection from one host to another, as the Aedes mosquito carries dengue.',
      },
      id: {
        name: 'Vektor',
        definition:
          'Hewan yang membawa infeksi dari satu inang ke inang lain, seperti nyamuk Aedes yang membawa virus dengue.',
      },
    },
    'incubation-period': {
      en: {
        name: 'Incubation period',
        definition:
          'In a person, the time from infection to the first symptoms. In a mosquito, the time from taking in the virus to being able to pass it on.',
      },
      id: {
        name: 'Masa inkubasi',
        definition:
          'Pada manusia, waktu sejak tertular sampai gejala pertama muncul. Pada nyamuk, waktu sejak mengisap virus sampai mampu menularkannya.',
      },
    },
    'infectious-period': {
      en: {
        name: 'Infectious period',
        definition:
          'How long a case can infect others. In these models its average is 1 divided by the sum of the rates of leaving the infectious compartment.',
      },
      id: {
        name: 'Masa menular',
        definition:
          'Lamanya seorang penderita dapat menularkan penyakit. Dalam model-model ini, rata-ratanya adalah 1 dibagi jumlah semua laju keluar dari kompartemen yang menular.',
      },
    },
    'transmission-rate': {
      en: {
        name: 'Transmission rate',
        definition:
          'How readily infection passes on: how often contacts happen, times the chance that one contact infects. Usually written β (beta).',
      },
      id: {
        name: 'Laju penularan',
        definition:
          'Ukuran mudahnya infeksi berpindah: seringnya kontak dikalikan peluang satu kontak menularkan penyakit. Biasanya ditulis β (beta).',
      },
    },
    'force-of-infection': {
      en: {
        name: 'Force of infection',
        definition:
          'The rate at which one susceptible individual becomes infected. It rises and falls with the number who are infectious.',
      },
      id: {
        name: 'Daya infeksi',
        definition:
          'Laju tertularnya satu individu rentan. Nilainya naik turun mengikuti banyaknya individu yang menular.',
      },
    },
    incidence: {
      en: {
        name: 'Incidence',
        definition:
          'The number of new cases in a span of time, such as a week. Reports from clinics usually count this.',
      },
      id: {
        name: 'Insidensi',
        definition:
          'Banyaknya kasus baru dalam suatu selang waktu, misalnya satu minggu. Inilah yang biasanya dihitung dalam laporan puskesmas.',
      },
    },
    prevalence: {
      en: {
        name: 'Prevalence',
        definition: 'The share of a population that is infected at one moment, new and old cases together.',
      },
      id: {
        name: 'Prevalensi',
        definition: 'Proporsi populasi yang terinfeksi pada suatu saat, baik kasus baru maupun kasus lama.',
      },
    },
    'saturated-incidence': {
      en: {
        name: 'Saturated incidence',
        definition:
          'A rule for new infections that levels off: once the sources of infection are plentiful, adding more makes little difference.',
      },
      id: {
        name: 'Laju insidensi tersaturasi',
        definition:
          'Aturan infeksi baru yang makin lama makin mendatar (jenuh): bila sumber infeksi sudah melimpah, tambahannya hampir tidak berpengaruh.',
      },
    },
    'waning-immunity': {
      en: {
        name: 'Waning immunity',
        definition: 'Protection that fades, so that the recovered become susceptible again.',
      },
      id: {
        name: 'Kekebalan yang memudar',
        definition: 'Perlindungan yang berangsur hilang, sehingga individu yang sudah sembuh kembali rentan.',
      },
    },
    epidemic: {
      en: {
        name: 'Epidemic',
        definition:
          'A rise in cases well above the usual level in a place. Also called an outbreak, above all when it is local.',
      },
      id: {
        name: 'Epidemi',
        definition:
          'Kenaikan jumlah kasus jauh di atas tingkat biasanya di suatu tempat. Dalam bahasa sehari-hari disebut wabah.',
      },
    },
    endemic: {
      en: {
        name: 'Endemic',
        definition: 'Present in a population year after year, with no need to be brought in from outside.',
      },
      id: {
        name: 'Endemik',
        definition: 'Terus ada dalam suatu populasi dari tahun ke tahun, tanpa perlu dibawa masuk dari luar.',
      },
    },
  },
};
