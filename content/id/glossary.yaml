# English term, as in content/glossary.yaml, which also has the Indonesian term:
#   definition: the translation, with the same formulas. Decimals are typed with points.

compartment:
  definition: Kelas orang yang berstatus sama terhadap suatu penyakit. Model hanya mencatat banyaknya orang di setiap kelas.

flow:
  definition: Perpindahan orang ke dalam, ke luar, atau di antara kompartemen, dengan laju dalam orang per satuan waktu.

flow diagram:
  definition: Gambar suatu model, dengan satu kotak untuk setiap kompartemen dan satu panah untuk setiap aliran.

susceptible:
  definition: Tidak terinfeksi, dan dapat terinfeksi. Kompartemennya ditulis $S$.

infectious:
  definition: Terinfeksi, dan dapat menularkan infeksinya. Kompartemennya ditulis $I$.

exposed:
  definition: Sudah terinfeksi, tetapi masih pada tahap pertama infeksi, dan dalam kebanyakan model belum infektif. Kompartemennya ditulis $E$.

recovered:
  definition: Tidak lagi terinfeksi, dan kebal untuk sementara atau seumur hidup. Kompartemennya ditulis $R$.

latent period:
  definition: Waktu sejak terinfeksi sampai menjadi infektif.

incubation period:
  definition: Waktu sejak terinfeksi sampai gejala pertama muncul. Masa ini dapat lebih panjang atau lebih pendek daripada masa laten.

parameter:
  definition: Bilangan dalam model yang tidak berubah terhadap waktu, misalnya laju kesembuhan.

initial condition:
  definition: Keadaan model pada waktu 0. Ukuran setiap kompartemen pada saat itu disebut nilai awalnya.

start value:
  definition: Ukuran suatu kompartemen pada waktu 0. Nama ini juga dipakai pada panel pengaturan gambar.

transmission rate:
  definition: Parameter $\beta$, yang menggabungkan kekerapan orang bertemu dan peluang bahwa satu pertemuan menularkan infeksi. Satuannya bergantung pada bentuk insidensi.

incidence:
  definition: Banyaknya infeksi baru per satuan waktu.

prevalence:
  definition: Banyaknya, atau proporsi, orang yang sedang terinfeksi pada suatu saat.

force of infection:
  definition: Laju terinfeksinya satu orang rentan, yaitu insidensi dibagi $S$.

mass action:
  definition: Insidensi $\beta SI$, yang berlaku jika banyaknya kontak setiap orang sebanding dengan ukuran populasi. Bentuk ini menggambarkan penularan bergantung kepadatan.

standard incidence:
  definition: Insidensi $\beta SI/N$, yang berlaku jika banyaknya kontak setiap orang tetap sama, berapa pun ukuran populasinya. Bentuk ini menggambarkan penularan bergantung frekuensi.

frequency-dependent transmission:
  definition: Penularan yang laju infeksi per kapitanya bergantung pada proporsi orang yang infektif, seperti pada insidensi standar $\beta SI/N$.

density-dependent transmission:
  definition: Penularan yang laju infeksi per kapitanya bergantung pada banyaknya orang infektif di daerah seluas tertentu, seperti pada insidensi aksi massa $\beta SI$.

Holling type II incidence:
  definition: Insidensi $\beta SI/(1 + kI)$, yang laju infeksi per kapitanya mendatar ketika banyak orang infektif.

power incidence:
  definition: Insidensi $\beta I^p S^q$. Dengan $p > 1$, penyakit sangat sulit menyebar dari sedikit kasus.

SI model:
  definition: Model yang menggambarkan orang rentan menjadi infektif dan tidak pernah sembuh.

SIR model:
  definition: Model yang menggambarkan orang rentan menjadi infektif, lalu sembuh dengan kekebalan yang menetap.

SEIR model:
  definition: Model SIR dengan kelas terpapar di antara saat terinfeksi dan saat menjadi infektif.

logistic equation:
  definition: Persamaan $x' = rx(1 - x/K)$, dengan $r$ dan $K$ positif. Solusi positif yang kecil mula-mula tumbuh secara eksponensial, lalu mendatar di $K$.

threshold:
  definition: Nilai yang, jika dilewati, mengubah sifat hasil akhir. Yang terpenting adalah $R_0 = 1$, yang memisahkan infeksi yang dapat menginvasi dari yang tidak.

effective reproduction number:
  definition: Rata-rata banyaknya infeksi baru yang akan ditimbulkan satu kasus pada keadaan populasi saat ini. Dalam model SIR, nilainya $R_0 S/N$.

final size:
  definition: Banyaknya orang yang terinfeksi sepanjang suatu epidemi. Proporsinya terhadap populasi disebut angka serangan.

attack rate:
  definition: Proporsi populasi yang terinfeksi sepanjang suatu epidemi. Meskipun nama Inggrisnya berarti laju, besaran ini bukan laju per satuan waktu.

herd immunity:
  definition: Perlindungan yang diberikan orang kebal kepada yang lain, karena orang rentan tinggal sedikit sehingga wabah tidak dapat membesar. Dalam model SIR, diperlukan proporsi kebal sekurang-kurangnya $1 - 1/R_0$.

overshoot:
  definition: Infeksi yang terjadi setelah epidemi membawa populasi mencapai kekebalan kelompok.

recruitment:
  definition: Aliran masuk orang baru ke dalam populasi, melalui kelahiran atau migrasi.

dimensionless:
  definition: Tanpa satuan. Untuk membuat model tak berdimensi (nondimensionalisasi), bagilah setiap variabel, juga waktu, dengan skala yang bersatuan sama. Parameter yang tersisa menjadi lebih sedikit.

Lipschitz condition:
  definition: Batas $\lvert f(x) - f(y) \rvert \le C \lvert x - y \rvert$, dengan satu konstanta $C$ untuk semua $x$ dan $y$ di suatu daerah. Syarat ini menjamin bahwa $x' = f(x)$ mempunyai tepat satu solusi untuk setiap kondisi awal di daerah itu.

Grönwall’s inequality:
  definition: Jika $u' \le Cu$ untuk $t \ge 0$, dengan $C$ konstan, maka $u(t) \le u(0)\,e^{Ct}$. Ketaksamaan ini mengubah batas untuk turunan menjadi batas untuk fungsinya.

positivity:
  definition: Sifat bahwa kompartemen yang nilai awalnya nol atau positif tidak pernah menjadi negatif.

invariant region:
  definition: Himpunan keadaan yang tidak pernah ditinggalkan solusi yang sudah berada di dalamnya. Himpunan seperti ini disebut juga invarian positif.

feasible region:
  definition: Daerah invarian $\Omega$ tempat suatu model dipelajari. Di sana tidak ada kompartemen yang negatif, dan populasi totalnya terbatas.

SIS model:
  definition: Model yang mengasumsikan bahwa kesembuhan tidak memberikan kekebalan, sehingga orang yang sembuh langsung rentan kembali.

state:
  definition: Daftar nilai semua variabel model pada suatu saat.

autonomous system:
  definition: Sistem $x' = f(x)$ yang lajunya hanya bergantung pada keadaan, tidak pada waktu.

orbit:
  definition: Kurva yang ditelusuri suatu solusi di ruang keadaan.

equilibrium:
  definition: Keadaan yang semua laju perubahannya bernilai nol, sehingga solusi yang berawal di sana tetap di sana.

disease-free equilibrium:
  definition: Titik kesetimbangan tanpa seorang pun yang terinfeksi.

endemic equilibrium:
  definition: Titik kesetimbangan yang infeksinya tetap ada; di sana kasus baru tepat menggantikan kasus yang berakhir.

stable:
  definition: Titik kesetimbangan disebut stabil jika jarak solusi ke titik itu dapat dijaga sekecil yang kita kehendaki, asalkan solusinya berawal cukup dekat.

asymptotically stable:
  definition: Titik kesetimbangan yang stabil disebut stabil asimtotik jika setiap solusi yang berawal cukup dekat juga menuju titik itu. Kata “lokal” sering ditambahkan.

globally asymptotically stable:
  definition: Sebutan bagi titik kesetimbangan stabil yang dituju setiap solusi di suatu daerah yang ditentukan.

unstable:
  definition: 'Sebutan bagi titik kesetimbangan yang tidak memenuhi syarat stabil: ada solusi yang meninggalkan suatu persekitaran tetap dari titik itu, sedekat apa pun titik awalnya.'

phase line:
  definition: Sumbu suatu sistem dengan satu variabel, yang ditandai dengan titik-titik kesetimbangannya dan dengan panah arah gerak variabel di antara titik-titik itu.

phase plane:
  definition: Bidang yang sumbu-sumbunya adalah kedua variabel suatu sistem, sehingga setiap titik merupakan satu keadaan.

phase portrait:
  definition: Gambar titik-titik kesetimbangan dan orbit-orbit khas suatu sistem.

nullcline:
  definition: Kurva tempat salah satu variabel tidak berubah. Titik kesetimbangan terletak pada perpotongan nullcline semua variabel.

Jacobian:
  definition: Matriks turunan parsial $\partial f_i/\partial x_j$ dari sistem $x' = f(x)$.

linearisation:
  definition: Sistem linear $u' = Ju$, yang secara hampiran dipenuhi oleh gangguan kecil $u$ pada titik kesetimbangan. Nilai eigennya menentukan kestabilan, kecuali jika bagian real terbesarnya nol.

spectral abscissa:
  definition: Bagian real terbesar di antara nilai eigen matriks $A$, ditulis $s(A)$. Titik kesetimbangan stabil asimtotik lokal jika matriks Jacobiannya memenuhi $s(J) < 0$, dan tidak stabil jika $s(J) > 0$.

Hartman–Grobman theorem:
  definition: Di dekat titik kesetimbangan hiperbolik, suatu perubahan koordinat yang kontinu mengubah orbit-orbit sistem menjadi orbit-orbit linearisasinya.

eigenvalue:
  definition: Bilangan $\lambda$ dengan $Jv = \lambda v$ untuk suatu vektor $v \ne 0$. Pada matriks Jacobian, bagian realnya merupakan laju pertumbuhan dan bagian imajinernya frekuensi sudut.

characteristic polynomial:
  definition: 'Polinomial dalam $\lambda$ yang akar-akarnya adalah nilai eigen suatu matriks: determinan dari selisih antara $\lambda$ kali matriks identitas dan matriks tersebut.'

trace:
  definition: Jumlah entri diagonal suatu matriks, yang juga sama dengan jumlah nilai eigennya.

node:
  definition: Titik kesetimbangan yang nilai eigennya real dan bertanda sama. Orbit mendekati atau menjauhinya tanpa berputar.

focus:
  definition: Titik kesetimbangan di bidang dengan nilai eigen kompleks yang bagian realnya tak nol. Orbit berpilin mendekati atau menjauhinya.

saddle:
  definition: Titik kesetimbangan yang menarik pada sebagian arah dan menolak pada arah lain. Titik ini tidak stabil.

centre:
  definition: Titik kesetimbangan yang dikelilingi orbit-orbit tertutup. Pada sistem linear, nilai eigennya imajiner murni.

basin of attraction:
  definition: Himpunan semua kondisi awal yang solusinya menuju titik kesetimbangan atau siklus tertentu.

stable manifold:
  definition: Himpunan kondisi awal yang solusinya menuju suatu titik pelana. Di bidang, himpunan ini berupa kurva, yang sering memisahkan dua daerah tarikan.

unstable manifold:
  definition: Himpunan kondisi awal yang solusinya menuju suatu titik pelana jika waktu berjalan mundur.

separatrix:
  definition: Kurva yang memisahkan kondisi-kondisi awal dengan perilaku jangka panjang yang berbeda. Kurva ini sering berupa manifold stabil suatu titik pelana, di antara dua daerah tarikan.

Routh–Hurwitz criterion:
  definition: Uji apakah semua akar suatu polinomial mempunyai bagian real negatif. Uji ini memakai tanda determinan Hurwitz $H_1, H_2, \dots$, yang disusun dari koefisien-koefisiennya.

positive definite:
  definition: Sebutan bagi fungsi yang bernilai nol di satu titik, biasanya titik kesetimbangan, dan positif di semua titik lain pada suatu daerah di sekitarnya.

Lyapunov function:
  definition: Fungsi keadaan yang bersifat definit positif di sekitar titik kesetimbangan dan tidak pernah naik sepanjang solusi. Dengan fungsi ini, kita dapat membuktikan kestabilan tanpa perlu menyelesaikan persamaannya.

LaSalle’s invariance principle:
  definition: Jika suatu fungsi tidak pernah naik sepanjang solusi di daerah invarian yang tertutup dan terbatas, maka solusi-solusi itu mendekati himpunan invarian terbesar tempat turunan fungsi tersebut nol.

limit set:
  definition: Himpunan keadaan yang berulang kali dihampiri suatu solusi sedekat apa pun, ketika waktu menuju tak hingga. Nama lengkapnya himpunan limit-ω.

limit cycle:
  definition: Orbit tertutup yang terpencil, artinya tidak ada orbit tertutup lain yang sangat dekat dengannya. Siklus limit yang stabil merupakan osilasi menetap, dan solusi kembali ke sana setelah gangguan kecil.

trapping region:
  definition: Daerah tertutup dan terbatas yang tidak ditinggalkan solusi mana pun. Di bidang, daerah perangkap yang tidak memuat titik kesetimbangan pasti memuat siklus.

Poincaré–Bendixson theorem:
  definition: Di bidang, solusi terbatas yang himpunan limit-ω-nya tidak memuat titik kesetimbangan merupakan orbit tertutup, atau menuju suatu orbit tertutup.

Bendixson–Dulac criterion:
  definition: Uji untuk memastikan tidak adanya orbit tertutup di suatu daerah tak berlubang pada bidang. Medan vektornya, setelah dikalikan dengan suatu fungsi, harus mempunyai divergensi yang bertanda tetap di sana.

basic reproduction number:
  definition: Rata-rata banyaknya infeksi baru yang ditimbulkan satu kasus tipikal sepanjang masa infeksinya, dalam populasi tanpa infeksi lain. Bilangan ini ditulis $R_0$, dan merupakan radius spektral matriks generasi selanjutnya.

generation:
  definition: Kasus-kasus pertama adalah generasi 0, orang yang ditularinya generasi 1, dan seterusnya.

generation time:
  definition: Waktu sejak suatu kasus terinfeksi sampai orang yang ditularinya terinfeksi. Waktu ini disebut juga interval generasi.

serial interval:
  definition: Waktu sejak gejala pertama suatu kasus sampai gejala pertama orang yang ditularinya. Waktu ini dapat diamati, dan dipakai untuk menaksir waktu generasi.

next-generation matrix:
  definition: Matriks $K = FV^{-1}$. Entri pada baris $i$ dan kolom $j$ adalah rata-rata banyaknya kasus baru tipe $i$ yang ditimbulkan satu kasus baru tipe $j$.

spectral radius:
  definition: Modulus terbesar di antara nilai eigen suatu matriks.

infected compartment:
  definition: Kompartemen yang anggotanya membawa infeksi, baik yang sudah maupun yang belum dapat menularkannya.

new infection:
  definition: Aliran yang menghasilkan kasus baru. Perpindahan dari satu kompartemen terinfeksi ke kompartemen terinfeksi lain bukan infeksi baru.

Metzler matrix:
  definition: Matriks persegi tanpa entri negatif di luar diagonalnya.

M-matrix:
  definition: Matriks persegi tanpa entri positif di luar diagonalnya merupakan matriks-M nonsingular jika semua nilai eigennya mempunyai bagian real positif. Dalam hal ini, inversnya tidak mempunyai entri negatif. Matriks $V$ dalam $FV^{-1}$ adalah contohnya.

route of infection:
  definition: Salah satu dari beberapa cara suatu kasus menulari orang lain, misalnya sebelum dan sesudah gejala muncul.

host:
  definition: Orang atau hewan yang penyakitnya dipelajari, untuk membedakannya dari vektor yang membawa penyakit itu.

vector:
  definition: Hewan, misalnya nyamuk, yang membawa infeksi dari satu pejamu ke pejamu lain.

contact matrix:
  definition: Tabel yang memuat, untuk setiap pasangan kelompok, rata-rata banyaknya kontak per satuan waktu antara satu orang dari kelompok pertama dan anggota kelompok kedua.

reciprocity:
  definition: Syarat bahwa total kontak antara dua kelompok sama jika dihitung dari pihak mana pun, $N_i c_{ij} = N_j c_{ji}$.

assortative mixing:
  definition: Pola pencampuran yang membuat orang lebih sering bertemu dengan anggota kelompoknya sendiri daripada jika pertemuannya acak.

proportionate mixing:
  definition: Pola pencampuran yang membagi kontak setiap orang ke semua kelompok, sebanding dengan total kontak yang dilakukan masing-masing kelompok.

core group:
  definition: Kelompok kecil dengan banyak kontak, yang dapat membuat infeksi tetap endemik dalam populasi yang jauh lebih besar.

coverage:
  definition: Proporsi anggota suatu kelompok yang divaksinasi.

patch:
  definition: Salah satu dari beberapa tempat dalam model. Di dalamnya orang bercampur merata, dan perjalanan menghubungkannya dengan tempat lain.

type-reproduction number:
  definition: Rata-rata banyaknya kasus suatu tipe yang ditimbulkan satu kasus bertipe sama, secara langsung atau melalui rantai kasus bertipe lain.

reservoir:
  definition: Kelompok pejamu yang dapat mempertahankan infeksi tanpa satu pun kasus di kelompok lain.

mean age at infection:
  definition: Rata-rata usia orang ketika tertular suatu infeksi endemik. Makin tinggi laju infeksi per kapita, makin rendah usia ini.

strain:
  definition: Salah satu dari beberapa varian virus, bakteri, atau penyebab penyakit lainnya.

competitive exclusion:
  definition: Tersingkirnya satu strain oleh strain lain yang bersaing memperebutkan orang rentan yang sama.

invasion number:
  definition: Bilangan reproduksi suatu strain yang masih langka, di titik kesetimbangan yang hanya memuat strain lain.

superinfection:
  definition: Infeksi pada pejamu yang sudah membawa strain lain. Dalam model kita, strain baru menggantikan strain lama.

coexistence:
  definition: Menetapnya dua strain atau lebih dalam satu populasi.

linear chain trick:
  definition: Pembagian suatu kompartemen menjadi tahap-tahap yang sama dan berurutan, agar lama tinggal di dalamnya tidak terlalu beragam.

Erlang distribution:
  definition: Distribusi jumlah $n$ waktu eksponensial yang saling bebas dan berata-rata sama. Distribusi ini adalah distribusi gamma dengan parameter bentuk berupa bilangan bulat.

renewal equation:
  definition: Persamaan yang menyatakan insidensi saat ini sebagai integral insidensi masa lalu, dengan bobot daya tular kasus-kasus itu sekarang.

Euler–Lotka equation:
  definition: Persamaan yang menghubungkan laju pertumbuhan wabah dengan bilangan reproduksinya, melalui distribusi waktu generasi.

delay differential equation:
  definition: Persamaan yang laju perubahannya saat ini bergantung pada keadaan di waktu sebelumnya.

sensitivity index:
  definition: Perubahan relatif keluaran $y$ per perubahan relatif parameter $p$, yaitu $(p/y)\,\partial y/\partial p$. Nama lengkapnya indeks sensitivitas maju ternormalisasi, dan disebut juga elastisitas.

sensitivity equation:
  definition: Persamaan diferensial linear yang dipenuhi oleh turunan solusi terhadap suatu parameter.

local sensitivity:
  definition: Respons suatu keluaran terhadap perubahan kecil pada parameter, satu per satu, di sekitar satu set nilai.

global sensitivity:
  definition: Respons suatu keluaran ketika semua parameter berubah bersama-sama, pada seluruh rentangnya.

Latin hypercube sample:
  definition: Sampel acak berisi $n$ titik. Rentang setiap parameter dibagi menjadi $n$ bagian yang berpeluang sama, dan setiap bagian dipakai tepat satu kali.

Spearman’s rank correlation:
  definition: Korelasi antara peringkat dua daftar bilangan. Nilainya 1 jika urutan kedua daftar sama, dan $-1$ jika urutannya berlawanan.

partial rank correlation:
  definition: Korelasi antara peringkat suatu parameter dan peringkat suatu keluaran, setelah pengaruh linear peringkat parameter lain dihilangkan dari keduanya.

bifurcation:
  definition: Perubahan banyaknya atau kestabilan titik kesetimbangan atau siklus, ketika suatu parameter melewati nilai tertentu.

bifurcation diagram:
  definition: Grafik titik kesetimbangan terhadap suatu parameter. Setiap kurvanya disebut cabang, yang digambar utuh jika stabil dan putus-putus jika tidak.

hyperbolic:
  definition: Sebutan bagi titik kesetimbangan tanpa nilai eigen pada sumbu imajiner. Perubahan kecil pada parameter tidak dapat menghilangkannya ataupun mengubah kestabilannya.

normal form:
  definition: Persamaan paling sederhana yang memperlihatkan suatu jenis bifurkasi.

transcritical bifurcation:
  definition: Bifurkasi yang terjadi ketika dua cabang titik kesetimbangan berpotongan dan bertukar kestabilan. Inilah yang biasanya terjadi pada $R_0 = 1$.

fold:
  definition: Bifurkasi yang terjadi ketika dua titik kesetimbangan bertemu lalu lenyap. Bifurkasi ini disebut juga bifurkasi pelana-simpul.

pitchfork bifurcation:
  definition: Bifurkasi yang terjadi ketika satu titik kesetimbangan berubah kestabilannya dan dua titik lain bercabang darinya, satu di setiap sisi. Bifurkasi ini khas pada sistem yang mempunyai simetri.

forward bifurcation:
  definition: Bifurkasi transkritikal pada $R_0 = 1$ yang cabang endemiknya, di dekat titik itu, berada pada $R_0 > 1$.

backward bifurcation:
  definition: Bifurkasi transkritikal pada $R_0 = 1$ yang cabang endemiknya, di dekat titik itu, berada pada $R_0 < 1$. Akibatnya, menurunkan $R_0$ hingga sedikit di bawah 1 belum tentu mengakhiri penyakit.

bistable:
  definition: Sebutan bagi sistem dengan dua keadaan stabil, sehingga kondisi awal menentukan keadaan mana yang dicapai.

Descartes’ rule of signs:
  definition: Banyaknya akar positif suatu polinomial real sama dengan banyaknya pergantian tanda pada koefisiennya, atau lebih sedikit dengan selisih genap.

centre manifold:
  definition: Kurva atau permukaan invarian yang melalui titik kesetimbangan dan menyinggung arah-arah yang nilai eigennya mempunyai bagian real nol. Gerak lambat di sepanjangnya menentukan jenis bifurkasi.

hysteresis:
  definition: 'Kebergantungan keadaan pada riwayatnya: meskipun parameter dikembalikan ke nilai semula, keadaannya tidak ikut kembali.'

Hopf bifurcation:
  definition: Bifurkasi yang terjadi ketika sepasang nilai eigen kompleks melintasi sumbu imajiner, dan suatu siklus tumbuh dari titik kesetimbangan.

supercritical:
  definition: Sebutan bagi bifurkasi Hopf yang siklus kecilnya stabil dan mengelilingi titik kesetimbangan yang tidak stabil. Sebutan ini juga dipakai bagi bifurkasi pitchfork yang kedua titik kesetimbangan luarnya stabil.

subcritical:
  definition: Sebutan bagi bifurkasi Hopf yang siklus kecilnya tidak stabil dan mengelilingi titik kesetimbangan yang stabil. Sebutan ini juga dipakai bagi bifurkasi pitchfork yang kedua titik kesetimbangan luarnya tidak stabil.

first Lyapunov coefficient:
  definition: Bilangan yang tandanya membedakan bifurkasi Hopf superkritikal (negatif) dari yang subkritikal (positif).

homoclinic orbit:
  definition: Orbit yang meninggalkan suatu titik pelana dan kembali ke titik pelana yang sama. Siklus dapat berakhir pada orbit ini, ketika periodenya membesar tanpa batas.

fold of cycles:
  definition: Bifurkasi yang terjadi ketika dua siklus limit bertemu lalu lenyap. Di bidang, yang satu stabil dan yang lain tidak stabil.

lockdown:
  definition: Masa pembatasan kontak antarorang untuk menurunkan penularan.

impulsive differential equation:
  definition: Persamaan diferensial yang keadaannya juga melompat pada waktu-waktu tertentu.

pulse vaccination:
  definition: Vaksinasi dalam kampanye-kampanye singkat yang diulang dengan selang waktu yang sama.

periodic solution:
  definition: Solusi yang berulang setelah waktu yang tetap, yaitu periodenya.

seasonal forcing:
  definition: Perubahan periodik pada suatu laju dalam model akibat pengaruh luar, misalnya masa sekolah atau hujan.

natural period:
  definition: Periode osilasi suatu sistem setelah gangguan kecil, jika tidak ada pemaksaan.

resonance:
  definition: Respons yang besar terhadap pemaksaan periodik yang periodenya dekat dengan periode alami.

period map:
  definition: Fungsi yang memetakan keadaan suatu model periodik ke keadaannya satu periode kemudian.

fixed point:
  definition: Titik yang dipetakan suatu fungsi ke dirinya sendiri. Titik tetap pemetaan Poincaré merupakan solusi periodik.

period-doubling bifurcation:
  definition: Bifurkasi yang terjadi ketika suatu pengali Floquet melewati $-1$, dan muncul cabang solusi yang periodenya dua kali lipat.

chaos:
  definition: Perilaku terbatas yang tidak pernah berulang pada model deterministik. Solusi-solusi yang berdekatan saling menjauh secara eksponensial.

monodromy matrix:
  definition: Matriks yang menjadi pengali bagi gangguan kecil pada solusi periodik setiap kali satu periode berlalu.

Floquet multiplier:
  definition: Nilai eigen matriks monodromi. Solusi periodik suatu model dengan pemaksaan bersifat stabil jika modulus setiap pengalinya kurang dari 1.

periodic reproduction number:
  definition: Bilangan reproduksi dasar untuk model dengan laju periodik. Penularan harus dibagi dengan bilangan ini agar wabah kecil tidak membesar ataupun mengecil dalam satu periode.

continuation:
  definition: Penelusuran cabang dengan langkah-langkah kecil, yang masing-masing diprediksi sepanjang garis singgung lalu dikoreksi dengan metode Newton. Varian yang memakai panjang busur semu mengukur langkah di sepanjang cabang, sehingga dapat melewati titik fold.

neutral saddle:
  definition: Titik pelana dengan dua nilai eigen real yang jumlahnya nol. Titik ini dapat disangka titik Hopf, padahal bukan bifurkasi.

Euler’s method:
  definition: 'Metode numerik yang mengikuti kemiringan di awal setiap langkah: $x_{n+1} = x_n + h f(x_n)$. Ordenya 1.'

Heun’s method:
  definition: Metode numerik yang merata-ratakan kemiringan di awal langkah dan di ujung yang diprediksi metode Euler. Ordenya 2.

Runge–Kutta method:
  definition: Metode numerik yang setiap langkahnya mengikuti rata-rata berbobot beberapa kemiringan, yang disebut tahap. Bentuk klasiknya, RK4, mempunyai empat tahap dan berorde 4.

step size:
  definition: Waktu $h$ dari satu titik solusi yang dihitung ke titik berikutnya.

order of a method:
  definition: Pangkat $q$ sedemikian sehingga galat global pada suatu waktu tertentu mengecil seperti $h^q$ ketika ukuran langkah $h$ menuju nol.

adaptive step:
  definition: Langkah yang ukurannya dipilih sendiri oleh metode, agar taksiran galatnya tetap dalam toleransi.

stiffness:
  definition: Adanya peluruhan yang sangat cepat di samping perubahan yang lambat. Kekakuan memaksa metode eksplisit mengambil langkah yang sangat pendek, bahkan ketika solusi berubah dengan lambat.

local error:
  definition: Galat metode numerik dalam satu langkah yang berawal pada solusi eksak. Nama lengkapnya galat pemotongan lokal.

truncation error:
  definition: Galat metode numerik yang timbul karena metode itu hanya sesuai dengan suku-suku pertama deret Taylor solusi. Galat ini berbeda dari galat pembulatan, dan mengecil seiring mengecilnya ukuran langkah.

Richardson extrapolation:
  definition: Penggabungan hasil dari dua ukuran langkah sehingga suku utama galatnya saling meniadakan.

global error:
  definition: Selisih antara solusi numerik dan solusi eksak, setelah semua langkah sampai waktu tertentu.

tolerance:
  definition: Nilai terbesar taksiran galat yang masih diterima metode adaptif dalam satu langkah.

implicit method:
  definition: Metode numerik yang harus menyelesaikan persamaan untuk setiap titik baru, seperti metode Euler mundur. Metode eksplisit menghitung titik itu secara langsung.

A-stable:
  definition: Sebutan bagi metode numerik yang solusinya untuk $x' = \lambda x$ menuju nol pada setiap ukuran langkah, asalkan bagian real $\lambda$ negatif. Metode Euler mundur bersifat stabil-A, sedangkan tidak ada metode Runge–Kutta eksplisit yang demikian.

nonstandard finite-difference scheme:
  definition: Metode numerik gaya Mickens, yang disusun untuk satu model agar suatu sifat, misalnya kepositifan solusi, terjaga pada setiap ukuran langkah. Satu faktor suatu aliran dapat diambil pada awal langkah dan faktor lainnya pada akhir langkah.

control:
  definition: Parameter yang boleh dipilih ulang pada setiap saat, di antara batas-batasnya, misalnya laju vaksinasi.

optimal control:
  definition: Kontrol yang biayanya tidak melebihi biaya kontrol admisibel lain mana pun.

objective functional:
  definition: 'Biaya $J$ suatu kontrol: integral biaya berjalan, ditambah biaya akhir jika ada.'

horizon:
  definition: Waktu akhir $t_f$ suatu masalah kontrol. Apa yang terjadi sesudahnya hanya diperhitungkan melalui biaya akhir.

Hamiltonian:
  definition: Biaya berjalan, ditambah laju setiap kompartemen dikali variabel adjoinnya. Fungsi ini menyatakan biaya kini dan biaya mendatang yang timbul per satuan waktu.

adjoint:
  definition: 'Harga $\lambda_i(t)$ suatu kompartemen: kenaikan sisa biaya untuk setiap satuan yang ditambahkan ke kompartemen itu pada waktu $t$.'

transversality condition:
  definition: Nilai variabel adjoin pada horizon waktu. Nilai ini sama dengan turunan biaya akhir, dan nol jika tidak ada biaya akhir.

Pontryagin’s principle:
  definition: Kontrol optimal meminimumkan fungsi Hamilton pada setiap saat. Syarat ini perlu, tetapi pada umumnya tidak cukup.

optimality system:
  definition: Persamaan keadaan dan persamaan adjoin, beserta kondisi awal dan kondisi akhirnya serta rumus kontrolnya.

switching function:
  definition: Turunan fungsi Hamilton terhadap suatu kontrol, jika fungsi itu linear dalam kontrol tersebut. Tandanya menentukan pada batas mana kontrol berada.

bang-bang control:
  definition: Kontrol yang selalu berada pada salah satu batasnya, dan melompat dari batas yang satu ke batas yang lain.

singular arc:
  definition: Bagian solusi tempat fungsi switching tetap nol, sehingga kontrol dapat berada di antara batas-batasnya.

forward–backward sweep:
  definition: Metode untuk sistem optimalitas. Persamaan keadaan diselesaikan maju dan persamaan adjoin mundur, kontrol diperbaiki, lalu semuanya diulang.

cases averted:
  definition: Banyaknya infeksi baru tanpa suatu strategi, dikurangi banyaknya infeksi baru dengan strategi itu.

incremental cost-effectiveness ratio:
  definition: Tambahan pengeluaran suatu strategi dibandingkan dengan strategi lain, dibagi tambahan kasus yang dicegahnya.

dominated:
  definition: Suatu strategi disebut terdominasi jika ada strategi lain yang pengeluarannya lebih kecil, tetapi mencegah kasus sekurang-kurangnya sama banyaknya.

waning:
  definition: Hilangnya kekebalan seiring waktu, baik yang berasal dari vaksin maupun dari infeksi.

leaky vaccine:
  definition: Vaksin yang menurunkan laju terinfeksinya setiap orang yang divaksinasi, tetapi tidak sampai nol.

reduced system:
  definition: Model yang satu variabelnya dihilangkan, dengan memakai suatu total yang konstan atau menuju konstanta.

Bogdanov–Takens point:
  definition: Titik pada bidang dua parameter tempat bertemunya kurva titik fold, kurva titik Hopf, dan kurva orbit homoklinik. Di sana matriks Jacobian mempunyai nilai eigen nol ganda.

Bautin point:
  definition: Titik pada kurva bifurkasi Hopf tempat koefisien Lyapunov pertama berganti tanda. Bifurkasinya superkritikal di satu sisi titik ini dan subkritikal di sisi lainnya.

deterministic:
  definition: Sebutan bagi model yang setiap kondisi awalnya mempunyai tepat satu masa depan, seperti pada persamaan diferensial.

stochastic:
  definition: Sebutan bagi model yang satu kondisi awalnya mempunyai banyak kemungkinan masa depan, masing-masing dengan peluangnya.

Markov chain:
  definition: Model stokastik yang peluang masa depannya hanya bergantung pada keadaan saat ini. Dalam rantai untuk model epidemi, setiap aliran merupakan kejadian yang memindahkan satu individu.

realisation:
  definition: Satu riwayat yang mungkin dari suatu model stokastik. Realisasi disebut juga lintasan sampel.

conditional probability:
  definition: Peluang $A$ jika diketahui $B$ telah terjadi, $\Pr(A \mid B) = \Pr(A \text{ dan } B)/\Pr(B)$.

probability density:
  definition: Fungsi yang integralnya pada suatu selang sama dengan peluang bahwa suatu besaran acak terletak di selang itu.

exponential distribution:
  definition: Distribusi waktu tunggu suatu kejadian yang berlaju konstan $a$. Waktu itu melebihi $t$ dengan peluang $e^{-at}$, dan rata-ratanya $1/a$.

direct method:
  definition: Cara eksak dari Gillespie untuk menyimulasikan rantai Markov. Cara ini disebut juga algoritma Gillespie. Mula-mula diundi waktu tunggu sampai kejadian berikutnya, lalu kejadian mana yang terjadi.

seed:
  definition: Bilangan yang menjadi awal pembangkitan bilangan acak oleh komputer. Benih yang sama memberikan realisasi yang sama.

Poisson distribution:
  definition: Distribusi banyaknya kejadian dalam waktu yang tetap, jika kejadian-kejadian itu datang secara saling bebas dengan laju konstan. Variansinya sama dengan rata-ratanya.

tau-leaping:
  definition: 'Cara hampiran untuk menyimulasikan rantai Markov: laju-laju dibuat tetap selama waktu yang singkat, dan semua kejadian dalam waktu itu diundi sekaligus.'

minor outbreak:
  definition: Wabah yang berakhir setelah sedikit kasus, sebesar apa pun populasinya.

major outbreak:
  definition: Wabah yang lolos dari kepunahan dini dan menjangkau proporsi tertentu dari populasi.

branching process:
  definition: Model stokastik yang individu-individunya berbiak dan mati secara saling bebas. Model ini menggambarkan wabah selama kasusnya masih sedikit.

absorbing state:
  definition: Keadaan, atau himpunan keadaan, yang tidak pernah dapat ditinggalkan rantai Markov.

fade-out:
  definition: Punahnya infeksi secara kebetulan, padahal infeksi itu sudah menetap dan $R_0 > 1$.

critical community size:
  definition: Batas ukuran populasi. Pada populasi yang lebih kecil, suatu infeksi berpeluang besar punah dalam waktu tertentu, kecuali jika dibawa masuk lagi.

Levenberg–Marquardt method:
  definition: Cara meminimumkan jumlah kuadrat. Metode ini mengambil langkah metode Gauss–Newton, yang diperpendek dengan redaman sampai jumlah itu turun.

overdispersion:
  definition: Variansi cacahan yang lebih besar daripada yang dimungkinkan distribusi Poisson.

degrees of freedom:
  definition: Banyaknya pengamatan dikurangi banyaknya nilai yang dicocokkan.

delta method:
  definition: Cara mencari galat baku suatu fungsi dari taksiran, dengan memakai gradien fungsi itu dan matriks kovarians taksirannya.

residual:
  definition: Hasil pengamatan dikurangi nilai yang diberikan model untuk pengamatan itu.

least squares:
  definition: Pemilihan nilai-nilai model yang belum diketahui sehingga jumlah kuadrat sisaannya sekecil mungkin.

likelihood:
  definition: Peluang, atau kepadatan peluang, yang diberikan model kepada data yang teramati, sebagai fungsi dari nilai-nilai model yang belum diketahui.

normal distribution:
  definition: Distribusi berbentuk lonceng yang menghampiri distribusi hasil penjumlahan banyak galat kecil yang saling bebas. Sekitar 95% nilainya terletak dalam jarak 1.96 simpangan baku dari rata-ratanya.

deviance:
  definition: Dua kali selisih log-likelihood, yaitu log-likelihood pencocokan yang sempurna dikurangi log-likelihood model.

standard error:
  definition: Simpangan baku yang akan tampak pada suatu taksiran seandainya data dikumpulkan berkali-kali.

covariance matrix:
  definition: Matriks yang setiap entrinya adalah rata-rata hasil kali simpangan dua besaran acak dari rata-ratanya masing-masing. Diagonalnya memuat variansi besaran-besaran itu.

confidence interval:
  definition: Selang yang dihitung dari data menurut suatu aturan, sehingga jika data dikumpulkan berulang-ulang, proporsi tertentu dari selang-selang itu, misalnya 95%, memuat nilai sebenarnya.

profile:
  definition: Ketidakcocokan terkecil yang dapat dicapai jika nilai satu besaran ditetapkan, sebagai fungsi dari nilai itu.

identifiability:
  definition: Dapat atau tidaknya hasil pengamatan dipakai untuk menentukan nilai-nilai model yang belum diketahui.
