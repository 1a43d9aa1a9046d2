import { defineStrings } from '../../i18n/language';

export const modelPageStrings = defineStrings({
  en: {
    eyebrow: 'Model',
    disclaimer: 'This model is for learning. It is neither a forecast nor medical advice.',
    withoutScript: 'JavaScript is off, so the page shows the default scenario and the sliders cannot move.',
    fit: 'Fit to your data',
    next: 'Next model',
    previous: 'Previous model',
    moreModels: 'More models',
  },
  id: {
    eyebrow: 'Model',
    disclaimer: 'Model ini untuk belajar, bukan ramalan dan bukan nasihat medis.',
    withoutScript:
      'JavaScript tidak aktif, sehingga halaman menampilkan skenario bawaan dan penggeser tidak dapat dipakai.',
    fit: 'Estimasi dari data',
    next: 'Model berikutnya',
    previous: 'Model sebelumnya',
    moreModels: 'Model lainnya',
  },
});
