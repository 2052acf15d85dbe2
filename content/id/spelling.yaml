# What the test of spelling accepts besides the dictionary of Hunspell.

# Terms, loans and affixed forms that the dictionary lacks, without -nya, -lah and -kah.
words: >
  adjoin admisibel algoritma an antaranak antarbobot antargelombang antarhari antarkampanye
  antarkejadian antarkompartemen antarkotak antarkuartil antarmanusia antarorang antarperalihan
  antartipe artikan asimtotik asortatif asumsikan atribusi awali balita berabad beramplitudo berata
  berbiaya berderajat berdimensi berdistribusi berentri berformat bergejala berhalaman berindeks
  beririsan berisiko berjari berkali berkoefisien berkoeksistensi berlaju berlisensi berlogaritma
  bermacam bermodulus berorde berosilasi berpanah berpemisah berperingkat berperiode berpopulasi
  berpuncak bersiklus berstrain bersudut bertipe bertumpang bervariansi bifurkasi bimodal bistabil
  bulbar cermati chaos chikungunya cocokkan cusp dahulukan de definisikan degenerat deterministik
  devians diarsir diawali dibalik diblokir dibulatkan dicacah dicakup dicoret didaftar didefinisikan
  diekspansikan diekstrak dieliminasi difaktorkan dihimpun diikutkan diinfeksi diinvasi diisyaratkan
  dijabarkan dikaji dikali dikalikan diketik dikonversi dikoreksi dikorelasikan dikuadratkan
  dikurangkan dilacak dilemahkan dilengkungkan diminimumkan dinotasikan dipasangkan diperagakan
  diperbesar diperkecil diperpendek dipicu diprediksi diproses diramalkan dirata diredam direduksi
  direntang dirunut disamaratakan disandingkan disertakan disimulasikan diskalakan diskriminan
  disubstitusikan disurvei disyaratkan ditangkal ditelusuri ditempel ditumpuk diulang diunduh
  diungkap diurutkan divaksinasi divariasikan diwaspadai dkk dugaan eigen eksklusi ekspansikan
  ekstremal endemik faktorial faktorkan fold fraksional gabungkan gambarkan gamma gandakan hamilton
  hampiran hatian hilangkan hiperbola hiperbolik hiperkubus histeresis histogram hlm homoklinik ii
  independen individu infektif insidensi integralkan integran internet invarian invers isikan
  jabarkan jumlahkan kalikan karakter karakteristik keberapa kebergantungan kecilkan kecualikan
  kehati kekompakan kekontinuan kekonveksan kekonvergenan kelompokkan keluarkan kembangkan kepunahan
  ketaksamaan keteridentifikasian ketidakcocokan ketidakpastian ketidaksempurnaan ketidakstabilan
  ketikkan kirimkan komposisi komputasi konjugat kontinuasi konversikan kosongkan kostat kovarians
  kuadratik kuadratkan kuartik kurangkan leaping lengkapi lengkapkan lewati likelihood linearisasi
  logaritmik lonjakan luring manfaatkan manifold masing masukkan melambat melandaikan melanggengkan
  meleset melinearkan melipatduakan melonggar memaksimumkan memercayai memfaktorkan meminimumkan
  memodelkan memperagakan memperkecil mengadaptasi mengetikkan menggelinding mengintegralkan
  menguadratkan menjangkiti menskalakan mentransposkan menyubstitusikan miliaran minimumkan misalkan
  modulus monodromi motong multitipe munculkan namai nolkan nomori nondimensionalisasi nonlinear
  nonparalitik nonsingular nullcline nya optimalitas ortogonal otonomus overdispersi parametrik
  pasangkan pastikan pejamu pemeringkatan peminimuman pemodel pemodelan penggeser pengingat
  pengintegralan penginvasi pengocokan pengodean penskalaan penular peramban perbesar perincian
  perkecil perkuliahan perlebar perpangkatan perpanjang perpendek persekitaran persempit persingkat
  pertukarkan pitchfork polar polinomial port pracetak prediktor ragukan ramalkan rank ratakan
  reduksikan repositori reproduktif resiprositas rotavirus sajikan samakan seakurat sebarang
  sebentuk sebisa sebutkan sedekat sederet sederhanakan seiring sekerabat sekurang seorde
  separatriks sepersejuta seramai serotipe sertakan sesuaikan seteliti singular sisaan sisihkan
  sisipan sisipkan skalakan skistosomiasis skrining spektral spinal strain stroboskopik subbarisan
  subkritikal submatriks substitusikan superkritikal sweep switching syaratkan tab tafsirkan tama
  tandai tegukan telusuri tempatkan tempelkan teorema terangkum terapkan terawal terberat tercacah
  tercetak tercoret terdefinisi terdiferensialkan terdominasi teredam tereduksi teridentifikasi
  terjangkit terjawab terjumlahkan terkocok terlaporkan terluar termudah termurah ternormalisasi
  terpangkas terpapar terparah terpendek tersalin tersambung tersingkat terskala tertata tertaut
  tertular terukur tervaksinasi tinggalkan tingkatkan tiongkok trace transkritikal transpos
  transversalitas tukarkan tulari tuliskan tundaan tuntaskan turunkan uraikan urutkan web

# People, places and programs.
names: >
  Adobe Aedes Agarwal Agur Allee Angelika Astuti Bacaër Bautin Bendixson Bogdanov Bolzano Brauer
  Castillo Cauchy Cesari Chavez Commons Creative Ctrl Descartes Djiomba Dormand Driessche Dulac
  Ebola Enter Erlang Euler Eyam Filippov Fitria Floquet Font Frobenius Gauss Gillespie Green Grobman
  Grönwall Guernaoui Harianto Hartman Heun Holling Hopf Hurwitz Jacobian Jing Kermack Kumar Kurtz
  Kutta Lestia Levenberg Li License Lindelöf Liouville Lipschitz Lotka Lyapunov Macdonald Madura
  Maple Markdown Markov Marquardt Mathematica Matplotlib Metzler Mickens Nile Njankou Nyabadza
  Octave Ontario Pearson Perron Picard Poincaré Poisson Pontryagin Prince Pythagoras Python Raggett
  Richardson Rolle Rosenbrock Ross Routh Runge Sans Schwarz Serif Shift Shuai Shulgin Simpson Sobol
  Soleh Song Source Spearman Sriningsih Srivastava Stone Student Sukabumi Takens Takeuchi Taylor
  Threshold Umam Unicode Volterra Vries Wales Watmough Weierstrass West Wilda Wilks Word Yulida Zhao
  Zika

# Keywords, values of flags and ids, which only the interface and the models may quote.
typed: >
  Attribution Country Italy abs alpha analyse at build cases caution check comma control cos day det
  disjunction dmy dt every exp export floor from hour if import indonesian infected limits max mdy
  minimise minute missing mod month near new npm observe outbreaks pdflatex period pmatrix point
  poisson quarter range rho rows run scenario serve sign signed sim sqrt squares study summed tanh
  threshold tied time title van var victoriaepi waves week when working year years

# What only the built pages spell out: symbols with a subscript, and the names of shorthands.
symbols: >
  Khv Kvh cmean hbaru old
