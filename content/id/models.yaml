# The words of content/models and content/gallery, from English to Indonesian: titles, units of
# time, whatever stands in double quotes, and each line of a comment. A string is given once, under
# the first file that has it, and serves every file. Numbers keep their points, as in a model.

# harianto2023.txt
'Polio: Harianto and others (2023)': 'Polio: Harianto dkk. (2023)'
Formulas of Harianto, Angelika and Seru (2023), as far as our copy shows.: Rumus-rumus Harianto, Angelika, dan Seru (2023), sejauh yang tampak pada salinan kami.
'Equations 3.1 and 3.3: the exposed class.': 'Persamaan 3.1 dan 3.3: kelas terpapar.'
printed: tercetak
corrected: dikoreksi
'Section 3.2, Theorem 3.1 and the conclusion: the second route.': 'Subbab 3.2, Teorema 3.1, dan kesimpulan: jalur kedua.'
printed in the conclusion: tercetak pada kesimpulan
'The proof, part (i): the factor for S and V, whose last term is a_2.': 'Bukti, bagian (i): faktor untuk S dan V, dengan suku terakhir a_2.'
'The proof, part (ii): the endemic Jacobian.': 'Bukti, bagian (ii): matriks Jacobian endemik.'
printed slip, without I: salah cetak, tanpa I

# optimal-control.model
Optimal control with vaccination and treatment: Kontrol optimal dengan vaksinasi dan pengobatan
days: hari
cost of a day of illness: biaya satu hari sakit
weight of vaccination: bobot vaksinasi
weight of treatment: bobot pengobatan
final time: waktu akhir
vaccination rate: laju vaksinasi
treatment rate: laju pengobatan

# pertiwi.txt
'Vaccination and treatment: Pertiwi': 'Vaksinasi dan pengobatan: Pertiwi'
Formulas of Pertiwi, as far as our copy shows.: Rumus-rumus Pertiwi, sejauh yang tampak pada salinan kami.
'Equation 4.5: the recovered class.': 'Persamaan 4.5: kelas sembuh.'
The reproduction number, and the endemic quadratic.: Bilangan reproduksi dan persamaan kuadrat endemik.
'Section 4.8: a fold at R_φ = 0.6976 for β = 26.': 'Subbab 4.8: titik fold di R_φ = 0.6976 untuk β = 26.'
'Sections 4.4 and 4.6: every endemic equilibrium is stable, so that det J < 0.': 'Subbab 4.4 dan 4.6: setiap titik kesetimbangan endemik stabil, sehingga det J < 0.'
printed claim, in our notation: klaim tercetak, dalam notasi kami
'corrected: the lower branch is unstable': 'dikoreksi: cabang bawah tidak stabil'
The run of table 4.2.: Simulasi pada tabel 4.2.
The run of table 4.4.: Simulasi pada tabel 4.4.

# seiv-misprinted.model
Polio, with a stray factor: Polio, dengan satu faktor berlebih
'After Harianto, Angelika and Seru (2023), as equations 3.1 and 3.3 are printed:': 'Mengikuti Harianto, Angelika, dan Seru (2023), sesuai cetakan persamaan 3.1 dan 3.3:'
alpha*beta1*S*E enters E, while beta1*S*E leaves S. Delete that alpha to mend it.: alpha*beta1*S*E masuk ke E, padahal beta1*S*E keluar dari S. Hapus alpha itu untuk memperbaikinya.
births and migration: kelahiran dan migrasi
people per day: orang per hari
per day: per hari
loss of protection: hilangnya perlindungan
transmission from the exposed: penularan dari yang terpapar
per person per day: per orang per hari
transmission from the infected: penularan dari yang terinfeksi
progression to illness: laju jatuh sakit
death from polio: kematian akibat polio
natural death of the susceptible: kematian alami kelas rentan
natural death of the exposed: kematian alami kelas terpapar
natural death of the infected: kematian alami kelas terinfeksi
natural death of the vaccinated: kematian alami kelas tervaksinasi
susceptible: rentan
people: orang
exposed: terpapar
infected: terinfeksi
vaccinated: tervaksinasi

# soleh2014.txt
'Nonlinear incidence: Soleh and Sriningsih (2014)': 'Insidensi nonlinear: Soleh dan Sriningsih (2014)'
Claims of Soleh and Sriningsih (2014), as far as our copy shows, in our notation.: Klaim Soleh dan Sriningsih (2014), sejauh yang tampak pada salinan kami, dalam notasi kami.
'Theorem 1: the quadratic has two real roots.': 'Teorema 1: persamaan kuadratnya mempunyai dua akar real.'
printed claim: klaim tercetak
'Theorem 2: the disease-free equilibrium is globally stable.': 'Teorema 2: titik kesetimbangan bebas penyakit stabil global.'
'Theorem 2 and conclusion 3: the condition for a stable endemic equilibrium.': 'Teorema 2 dan kesimpulan 3: syarat kestabilan titik kesetimbangan endemik.'
printed condition: syarat tercetak
'corrected: no equilibrium meets it': 'dikoreksi: tidak ada titik kesetimbangan yang memenuhinya'
corrected condition: syarat yang dikoreksi

# start.model
An SEIR model with births and deaths: Model SEIR dengan kelahiran dan kematian
Type your own equations here, or paste: Ketik persamaan Anda di sini, atau
them from a PDF, Word or LaTeX.: tempel dari PDF, Word, atau LaTeX.

# svitr-misprinted.model
Vaccination and treatment, with a term lost: Vaksinasi dan pengobatan, dengan satu suku hilang
'After Pertiwi, as equation 4.5 is printed: the equation for R lacks + eta*T.': 'Mengikuti Pertiwi, sesuai cetakan persamaan 4.5: persamaan untuk R tidak memuat + eta*T.'
'Look under "Checks": eta*T leaves the population, so the treated vanish.': 'Lihat "Pemeriksaan": eta*T keluar dari populasi, sehingga orang yang diobati lenyap.'
years: tahun
population without disease: populasi tanpa penyakit
transmission coefficient: koefisien penularan
per year: per tahun
recovery rate: laju kesembuhan
birth and death rate: laju kelahiran dan kematian
entry to treatment: laju masuk pengobatan
recovery under treatment: kesembuhan dengan pengobatan
leakiness of the vaccine: ketidaksempurnaan vaksin
loss of immunity: hilangnya kekebalan
waning of the vaccine: penurunan kekebalan vaksin
infectious: infektif
under treatment: diobati
recovered: sembuh

# wilda2019.txt
'Information: Wilda (2019)': 'Informasi: Wilda (2019)'
Formulas of Wilda (2019), as far as our copy shows.: Rumus-rumus Wilda (2019), sejauh yang tampak pada salinan kami.
Simulation I.: Simulasi I.
Equation 3.13, and the root that is chosen after it.: Persamaan 3.13 dan akar yang dipilih sesudahnya.
'Equation 3.14: the entry of the Jacobian by which I acts on E.': 'Persamaan 3.14: entri matriks Jacobian untuk pengaruh I terhadap E.'
'Simulation III: the Routh–Hurwitz values of the quartic.': 'Simulasi III: nilai Routh–Hurwitz untuk polinomial berderajat empat.'

# yulida2022.txt
'Diarrhoea: Yulida and others (2022)': 'Diare: Yulida dkk. (2022)'
Formulas of Yulida, Lestia, Fitria and Jamil (2022), as far as our copy shows.: Rumus-rumus Yulida, Lestia, Fitria, dan Jamil (2022), sejauh yang tampak pada salinan kami.
'Equations 15–18: the endemic level.': 'Persamaan 15–18: tingkat endemik.'
printed formula's value: nilai dari rumus tercetak
'Equation 21: the coefficients of the endemic quadratic. First a_1, then a_2.': 'Persamaan 21: koefisien persamaan kuadrat endemik. Mula-mula a_1, lalu a_2.'
printed slip, in our notation: salah cetak, dalam notasi kami
'Table 2: the sensitivity indices.': 'Tabel 2: indeks sensitivitas.'

# boarding-school-contacts.model
Influenza in a boarding school, with contacts and their risk apart: Influenza di sekolah berasrama, dengan kontak dan risikonya dipisahkan
For content/data/influenza-1978.csv. Only the product of c and p enters, so no data can separate them.: Untuk content/data/influenza-1978.csv. Hanya hasil kali c dan p yang berperan, jadi data apa pun tidak dapat memisahkannya.
contacts: kontak
probability of infection in a contact: peluang infeksi per kontak
boys at risk: siswa yang berisiko
boys: siswa
in bed: terbaring sakit

# boarding-school-seir.model
SEIR for influenza in a boarding school: SEIR untuk influenza di sekolah berasrama
For content/data/influenza-1978.csv.: Untuk content/data/influenza-1978.csv.
The rates are a first guess, not a fit.: Laju-laju ini tebakan awal, bukan hasil pencocokan.
transmission rate: laju penularan
rate of becoming infectious: laju menjadi infektif

# boarding-school.model
SIR for influenza in a boarding school: SIR untuk influenza di sekolah berasrama
ill so far: pernah sakit

# core-group.model
SIS with a core group: SIS dengan kelompok inti
Group 1 is the core, and I1 and I2 are proportions of their own groups. Mixing is proportionate.: Kelompok 1 adalah kelompok inti; I1 dan I2 proporsi dalam kelompok masing-masing. Pencampurannya proporsional.
The values are ours.: Nilai-nilainya pilihan kami.
new partners of the others: pasangan baru di luar inti
chance that a new partner is infectious: peluang pasangan baru infektif
new partners in the core: pasangan baru di kelompok inti
mean number of new partners: rata-rata pasangan baru
proportion in the core: proporsi kelompok inti
chance that a partnership transmits: peluang penularan per pasangan
prevalence in the core: prevalensi kelompok inti
proportion: proporsi
prevalence among the others: prevalensi di luar inti

# dengue-seasons.model
Dengue with a rainy season: Dengue dengan musim hujan
One serotype. Mosquitoes emerge fastest at t = 0. The values are ours, and are not fitted.: Satu serotipe. Nyamuk paling cepat bermunculan pada t = 0. Nilai-nilainya pilihan kami, bukan hasil pencocokan.
emergence of mosquitoes: kemunculan nyamuk
population: populasi
mean number of mosquitoes: rata-rata jumlah nyamuk
mosquitoes: nyamuk
seasonal amplitude: amplitudo musiman
bites by one mosquito: laju gigitan seekor nyamuk
chance that a bite infects a person: peluang gigitan menulari manusia
chance that a bite infects a mosquito: peluang gigitan menulari nyamuk
recovery of people: kesembuhan manusia
mosquitoes becoming infectious: laju nyamuk menjadi infektif
death of mosquitoes: kematian nyamuk
birth and death of people: kelahiran dan kematian manusia

# early-growth.model
The early growth of an SIR epidemic: Pertumbuhan awal epidemi SIR
Written in the two quantities that can be observed. The values are ours.: Ditulis dalam dua besaran yang dapat diamati. Nilai-nilainya pilihan kami.
growth rate: laju pertumbuhan
mean generation time: rata-rata waktu generasi

# ebola-media.model
Ebola with a media campaign: Ebola dengan kampanye media
After Djiomba Njankou and Nyabadza (2017), as Wilda (2019) reports it. The equations in our copy: Mengikuti Djiomba Njankou dan Nyabadza (2017), menurut Wilda (2019). Persamaan pada salinan kami
do not balance; these follow its descriptions of the parameters. The values are ours.: tidak seimbang; persamaan di sini mengikuti uraian parameternya. Nilai-nilainya pilihan kami.
living population: populasi yang hidup
births: kelahiran
people per unit time: orang per satuan waktu
natural death: kematian alami
per unit time: per satuan waktu
chance of infection per contact: peluang infeksi per kontak
relative infectiousness of the unburied dead: daya tular relatif jenazah yang belum dimakamkan
proportion with no symptoms at first: proporsi yang awalnya tanpa gejala
rate of leaving the exposed class: laju keluar dari kelas terpapar
onset of symptoms: munculnya gejala
recovery with no symptoms: kesembuhan tanpa gejala
recovery with symptoms: kesembuhan dengan gejala
death from Ebola: kematian akibat Ebola
burial rate: laju pemakaman
messages from the susceptible: pesan dari yang rentan
per person per unit time: per orang per satuan waktu
messages from the exposed: pesan dari yang terpapar
messages from those with no symptoms: pesan dari yang tanpa gejala
messages from those with symptoms: pesan dari yang bergejala
messages from the recovered: pesan dari yang sembuh
decay of messages: peluruhan pesan
infected, no symptoms: terinfeksi, tanpa gejala
infected, with symptoms: terinfeksi, bergejala
unburied dead: belum dimakamkan
messages: pesan

# eyam.model
SIR for the plague at Eyam: SIR untuk wabah pes di Eyam
months: bulan
For content/data/eyam-1666.csv.: Untuk content/data/eyam-1666.csv.
per person per month: per orang per bulan
removal rate: laju penyisihan
per month: per bulan
dead: meninggal

# feedback-loop.model
A feedback that acts in three steps: Umpan balik yang bekerja dalam tiga langkah
Each variable is a departure from a steady level. The system and its values are ours.: Setiap variabel adalah simpangan dari tingkat tunak. Sistem dan nilai-nilainya pilihan kami.
strength of the response: kekuatan respons
extra cases: tambahan kasus
extra reports: tambahan laporan
extra caution: tambahan kewaspadaan

# hopf-terms.model
A Hopf point in rotation form, with the terms that decide its kind: Titik Hopf dalam bentuk rotasi, dengan suku-suku penentu jenisnya
Each coefficient is a derivative at the origin. The values are ours.: Setiap koefisien adalah turunan di titik asal. Nilai-nilainya pilihan kami.
parameter: parameter
angular frequency: frekuensi sudut
state: keadaan

# host-vector.model
People and mosquitoes: Manusia dan nyamuk
A model of the Ross–Macdonald kind, with fixed numbers of hosts and vectors. The values are ours.: Model jenis Ross–Macdonald, dengan jumlah pejamu dan vektor yang tetap. Nilai-nilainya pilihan kami.
hosts: populasi pejamu
vectors: populasi vektor
infectious people: manusia infektif
infectious mosquitoes: nyamuk infektif

# imported-cases.model
Imported cases, and screening at a cost: Kasus impor dan skrining berbiaya
The values are ours, and describe no real disease. Costs are in days of illness.: Nilai-nilainya pilihan kami dan tidak menggambarkan penyakit nyata. Biaya diukur dalam hari sakit.
screening: skrining
infectious travellers: pendatang infektif
rate at which cases decline: laju penurunan kasus
weight of screening: bobot skrining
cost of a case left at the end: biaya satu kasus yang tersisa
horizon: horizon waktu

# linear.model
A linear system with a chosen trace and determinant: Sistem linear dengan trace dan determinan pilihan
The matrix is [[0, 1], [-Delta, tau]]. The values are ours.: Matriksnya [[0, 1], [-Delta, tau]]. Nilai-nilainya pilihan kami.
trace: trace
determinant: determinan
Focus: Titik spiral
Node: Titik simpul
Saddle: Titik pelana
Centre: Titik pusat

# measles-seasons.model
Measles with seasonal transmission: Campak dengan penularan musiman
SIR in proportions; the recovered are 1 - S - I. The values are ours, and are not fitted.: SIR dalam proporsi; yang sembuh 1 - S - I. Nilai-nilainya pilihan kami, bukan hasil pencocokan.
mean transmission rate: rata-rata laju penularan
period of the seasons: periode musim

# normal-cycle-fold.model
A subcritical Hopf bifurcation and a fold of cycles: Bifurkasi Hopf subkritikal dan bifurkasi fold siklus limit
The distance rho from the origin obeys rho' = r*rho + rho^3 - rho^5.: Jarak rho dari titik asal memenuhi rho' = r*rho + rho^3 - rho^5.

# normal-fold.model
The normal form of the fold: Bentuk normal bifurkasi fold

# normal-hopf.model
The normal form of the Hopf bifurcation: Bentuk normal bifurkasi Hopf
Supercritical for l < 0 and subcritical for l > 0.: Superkritikal untuk l < 0 dan subkritikal untuk l > 0.
cubic coefficient: koefisien kubik
Supercritical: Superkritikal
Subcritical: Subkritikal

# normal-pitchfork.model
The normal form of the supercritical pitchfork bifurcation: Bentuk normal bifurkasi pitchfork superkritikal

# normal-transcritical.model
The normal form of the transcritical bifurcation: Bentuk normal bifurkasi transkritikal

# parabola.model
Equilibria on a parabola: Titik kesetimbangan pada parabola
The example of the implicit function theorem. The value is ours.: Contoh untuk teorema fungsi implisit. Nilainya pilihan kami.

# ring.model
A flow with a ring as its trapping region: Aliran dengan daerah perangkap berbentuk cincin
It has a limit cycle for k below 3. The system and its values are ours.: Sistem ini mempunyai siklus limit untuk k di bawah 3. Sistem dan nilai-nilainya pilihan kami.
growth along the vertical axis: pertumbuhan searah sumbu tegak

# rubella.model
A childhood infection, with vaccination at birth: Infeksi pada anak, dengan vaksinasi saat lahir
In proportions. The immune are 1 - S - I, and need no equation. The values are ours.: Dalam proporsi. Yang kebal 1 - S - I, dan tidak perlu persamaan. Nilai-nilainya pilihan kami.
coverage at birth: cakupan vaksinasi saat lahir

# seir-closed.model
'SEIR: one epidemic with a latent period': 'SEIR: satu epidemi dengan masa laten'

# seir-isolation-cost.model
SEIR with isolation at a cost: SEIR dengan isolasi berbiaya
The values are ours, and describe no real disease. Costs are in days of illness per inhabitant.: Nilai-nilainya pilihan kami dan tidak menggambarkan penyakit nyata. Biaya diukur dalam hari sakit per penduduk.
isolation rate: laju isolasi
weight of isolation: bobot isolasi
recovered or isolated: sembuh atau diisolasi

# seir-proportions.model
SEIR with births and deaths, in proportions: SEIR dengan kelahiran dan kematian, dalam proporsi
The recovered are the proportion 1 - S - E - I, and need no equation. The values are ours.: Proporsi yang sembuh 1 - S - E - I, dan tidak perlu persamaan. Nilai-nilainya pilihan kami.

# seir-recruitment.model
SEIR with constant recruitment: SEIR dengan rekrutmen konstan
recruitment: rekrutmen

# seir-reinfection.model
SEIR with reinfection, as in tuberculosis: SEIR dengan infeksi ulang, seperti pada tuberkulosis
A teaching example in proportions of a population. Every value is ours.: Contoh untuk pengajaran, dalam proporsi populasi. Semua nilainya pilihan kami.
relative risk of reinfection when exposed: risiko relatif infeksi ulang di E
relative risk of reinfection when recovered: risiko relatif infeksi ulang di R

# seir.model
SEIR with births that balance deaths: SEIR dengan kelahiran yang mengimbangi kematian

# seirz-measles.model
SEIR with information, at values like those of measles: SEIR dengan informasi, pada nilai yang mirip campak
'The equations are those of Wilda (2019). The values are ours, and are not fitted to data:': 'Persamaannya dari Wilda (2019). Nilai-nilainya pilihan kami dan tidak dicocokkan dengan data:'
a city of a million with no vaccination. Those of information are assumed.: kota berpenduduk sejuta tanpa vaksinasi. Nilai untuk informasi diasumsikan.
death from the disease: kematian akibat penyakit
growth of information: pertumbuhan informasi
decay of information: peluruhan informasi
saturation of information: kejenuhan informasi
per person: per orang
information: informasi

# seirz.model
SEIR with information that changes behaviour: SEIR dengan informasi yang mengubah perilaku
After Wilda (2019). The study states no unit of time. The values below are its simulation II.: Mengikuti Wilda (2019). Penelitian itu tidak menyebut satuan waktu. Nilai berikut dari simulasi II.
The scenarios sim-1 to sim-3 are printed in it; caution and waves are ours.: Skenario sim-1 sampai sim-3 tercetak di sana; caution dan waves pilihan kami.
Simulation I: Simulasi I
Simulation II: Simulasi II
Simulation III: Simulasi III
A cautious town: Kota yang waspada
Growing waves: Gelombang membesar

# seiv-district.model
Polio with vaccination, on the time scales of a real infection: Polio dengan vaksinasi, pada skala waktu infeksi nyata
The equations of seiv.model, with d read as the end of infection by recovery or death.: Persamaan dari seiv.model, dengan d dibaca sebagai berakhirnya infeksi karena sembuh atau meninggal.
'The values are ours: plausible in size, and fitted to no data.': 'Nilai-nilainya pilihan kami: besarnya masuk akal, dan tidak dicocokkan dengan data.'
progression to the second stage: laju masuk tahap kedua
end of infection: berakhirnya infeksi

# seiv.model
Polio with vaccination and two routes of infection: Polio dengan vaksinasi dan dua jalur penularan
After Harianto, Angelika and Seru (2023). Our copy of the study has no parameter values. These: Mengikuti Harianto, Angelika, dan Seru (2023). Salinan kami tidak memuat nilai parameter. Nilai ini
were recovered from its printed results, which they reproduce; they are not the only ones that do.: dirunut dari hasil yang tercetak dan memberikan hasil yang sama; nilai lain pun dapat memberikannya.
Dies out: Menghilang
Endemic: Endemik

# si.model
'SI: infection with no recovery': 'SI: infeksi tanpa kesembuhan'

# sir-births.model
SIR with births and deaths, in proportions: SIR dengan kelahiran dan kematian, dalam proporsi
The recovered are the proportion 1 - S - I, and need no equation. The values are ours.: Proporsi yang sembuh 1 - S - I, dan tidak perlu persamaan. Nilai-nilainya pilihan kami.

# sir-campaign.model
SIR with one campaign of vaccination: SIR dengan satu kampanye vaksinasi
In proportions. The values are ours.: Dalam proporsi. Nilai-nilainya pilihan kami.
coverage: cakupan vaksinasi
day of the campaign: hari kampanye

# sir-distancing.model
SIR with distancing at a cost: SIR dengan pembatasan sosial berbiaya
distancing: pembatasan sosial
weight of distancing: bobot pembatasan sosial

# sir-fatal.model
SIR with recruitment and deaths from the disease: SIR dengan rekrutmen dan kematian akibat penyakit
natural death rate: laju kematian alami
death rate from the disease: laju kematian akibat penyakit

# sir-immune.model
SIR in a town that is partly immune: SIR di kota yang sebagian penduduknya kebal
infected so far: pernah terinfeksi
proportion immune at time 0: proporsi kebal pada waktu 0
immune: kebal

# sir-incidence.model
SIR with a power and a saturation in the incidence: SIR dengan pangkat dan kejenuhan pada insidensi
In proportions of the population. With p = 1 and k = 0 this is mass action. The values are ours.: Dalam proporsi populasi. Dengan p = 1 dan k = 0 diperoleh aksi massa. Nilai-nilainya pilihan kami.
saturation: kejenuhan
power of I: pangkat pada I
proportion of the population: proporsi populasi

# sir-isolation.model
SIR with isolation of the ill: SIR dengan isolasi orang sakit
For a project. The values are ours, and are not fitted to any disease.: Untuk proyek. Nilai-nilainya pilihan kami dan tidak dicocokkan dengan penyakit apa pun.
rate of isolation: laju isolasi
rate of release: laju keluar dari isolasi
isolated: diisolasi

# sir-lockdown.model
SIR with one lockdown: SIR dengan satu karantina wilayah
cut in transmission: pengurangan penularan
start of the lockdown: awal karantina
length of the lockdown: lama karantina

# sir-pulses.model
SIR with pulse vaccination: SIR dengan vaksinasi berkala
After Shulgin, Stone and Agur (1998). The immune are the proportion 1 - S - I. The values are ours.: Mengikuti Shulgin, Stone, dan Agur (1998). Proporsi yang kebal 1 - S - I. Nilai-nilainya pilihan kami.
coverage of a pulse: cakupan tiap kampanye
time between pulses: waktu antarkampanye

# sir-reinfection.model
SIR in which the recovered can be infected again: SIR dengan infeksi ulang setelah sembuh
relative risk after recovery: risiko relatif setelah sembuh

# sir-squared.model
SIR with incidence that grows as the square of prevalence: SIR dengan insidensi sebanding kuadrat prevalensi
'After Soleh and Sriningsih (2014). The study has no numbers: every value is ours.': 'Mengikuti Soleh dan Sriningsih (2014). Penelitian itu tidak memuat angka: semua nilainya pilihan kami.'
No endemic state: Tanpa keadaan endemik
Two unstable endemic states: Dua keadaan endemik tidak stabil
Two fates: Dua kemungkinan akhir
A stable cycle: Siklus stabil
An unstable cycle: Siklus tidak stabil

# sir-two-doses.model
SIR in which one dose may infect, and two do more often: SIR dengan satu dosis yang dapat menginfeksi, dan dua dosis lebih sering
A teaching example. Every value is ours. With epsilon = 0 the incidence is beta*S*I^2.: Contoh untuk pengajaran. Semua nilainya pilihan kami. Dengan epsilon = 0, insidensinya beta*S*I^2.
transmission by two doses: penularan oleh dua dosis
transmission by one dose: penularan oleh satu dosis

# sir-vaccination-cost.model
SIR with vaccination, at a linear or a quadratic cost: SIR dengan vaksinasi, berbiaya linear atau kuadratik
quadratic part of the cost: bagian kuadratik biaya
recovered or vaccinated: sembuh atau tervaksinasi

# sir.model
'SIR: one epidemic in a closed population': 'SIR: satu epidemi dalam populasi tertutup'
After Kermack and McKendrick (1927). The values are ours.: Mengikuti Kermack dan McKendrick (1927). Nilai-nilainya pilihan kami.

# sirs-clinic.model
SIRS with a clinic that fills up: SIRS dengan klinik yang dapat penuh
A teaching example in proportions of a closed population. Every value is ours.: Contoh untuk pengajaran, dalam proporsi populasi tertutup. Semua nilainya pilihan kami.
weeks: minggu
per week: per minggu
recovery without care: kesembuhan tanpa perawatan
cure in an empty clinic: penyembuhan di klinik kosong
crowding of the clinic: kepadatan klinik
A small clinic: Klinik kecil
A large clinic: Klinik besar
Lasting waves: Gelombang menetap
A cycle that meets the saddle: Siklus yang bertemu titik pelana

# sirs-immunity.model
SIRS with immunity that lasts a mean time D: SIRS dengan kekebalan yang rata-rata bertahan selama D
In proportions of a closed population. The values are ours.: Dalam proporsi populasi tertutup. Nilai-nilainya pilihan kami.
mean duration of immunity: rata-rata lama kekebalan

# sirs-information.model
SIRS with information that moves people out of risk: SIRS dengan informasi yang menjauhkan orang dari risiko
After Kumar, Srivastava and Takeuchi (2017), as Wilda (2019) reports it. The values are ours.: Mengikuti Kumar, Srivastava, dan Takeuchi (2017), menurut Wilda (2019). Nilai-nilainya pilihan kami.
intensity of the response: intensitas respons
rate of meeting information: laju menerima informasi
recovered or protected: sembuh atau terlindungi

# sirt-control.model
Diarrhoea with two controls, hygiene and faster treatment: 'Diare dengan dua kontrol: kebersihan dan pengobatan lebih cepat'
The model and its values are those of sirt.model. The controls and their costs are ours.: Model dan nilai-nilainya dari sirt.model. Kontrol dan biayanya pilihan kami.
hygiene: kebersihan
extra treatment: pengobatan tambahan
weight of hygiene: bobot kebersihan
contact rate: laju kontak
rate of leaving the infectious class: laju keluar dari kelas infektif
proportion who go to treatment: proporsi yang berobat

# sirt-district.model
Diarrhoea with treatment, on the time scales of a real illness: Diare dengan pengobatan, pada skala waktu penyakit nyata
'The equations of sirt.model. The values are ours: plausible in size, and fitted to no data.': 'Persamaan dari sirt.model. Nilai-nilainya pilihan kami: besarnya masuk akal, dan tidak dicocokkan dengan data.'

# sirt-standard.model
Diarrhoea with treatment and standard incidence: Diare dengan pengobatan dan insidensi standar
The model of sirt.model with beta*S*I/N as its incidence. This beta gives the same R0.: Model pada sirt.model dengan insidensi beta*S*I/N. Nilai beta ini memberikan R0 yang sama.
total population: populasi total

# sirt.model
Diarrhoea with treatment and Holling type II incidence: Diare dengan pengobatan dan fungsi insidensi Holling tipe dua
After Yulida, Lestia, Fitria and Jamil (2022). The study states no unit of time.: Mengikuti Yulida, Lestia, Fitria, dan Jamil (2022). Penelitian itu tidak menyebut satuan waktu.

# sis-share.model
SIS as one equation: SIS sebagai satu persamaan
Recovery gives no immunity, so the susceptible are the proportion 1 - I. The values are ours.: Kesembuhan tidak memberi kekebalan, jadi proporsi yang rentan 1 - I. Nilai-nilainya pilihan kami.

# sis-treatment-cost.model
SIS with treatment, whose optimum has a singular arc: SIS dengan pengobatan, yang optimumnya memuat busur singular
The values are ours, and describe no real disease.: Nilai-nilainya pilihan kami dan tidak menggambarkan penyakit nyata.
weight of illness: bobot penyakit

# sis-vaccine.model
SIS with a leaky vaccine: SIS dengan vaksin tidak sempurna
For a project, after Brauer (2004). The values are ours.: Untuk proyek, mengikuti Brauer (2004). Nilai-nilainya pilihan kami.

# spring.model
A mass on a spring: Massa pada pegas
The mass is 1. A negative friction adds energy. The values are ours.: Massanya 1. Gesekan negatif menambah energi. Nilai-nilainya pilihan kami.
stiffness: kekakuan
friction: gesekan
position: posisi
velocity: kecepatan
Asymptotically stable: Stabil asimtotik
Stable only: Hanya stabil
Unstable: Tidak stabil

# svitr-reduced.model
SIRS with vaccination and treatment, with R eliminated: SIRS dengan vaksinasi dan pengobatan, setelah R dieliminasi
'After Pertiwi: the four equations left by R = K - S - V - I - T. Both scenarios are printed there.': 'Mengikuti Pertiwi: empat persamaan yang tersisa dengan R = K - S - V - I - T. Kedua skenario tercetak di sana.'
millions: juta
per million per year: per juta per tahun

# svitr.model
SIRS with vaccination and treatment: SIRS dengan vaksinasi dan pengobatan
After Pertiwi. The parameters of the scenario study are printed there. The initial values, the: Mengikuti Pertiwi. Parameter skenario study tercetak di sana. Nilai awal, nilai beta,
choice of beta and the other scenarios are ours. None is fitted to data.: dan skenario lainnya pilihan kami. Tidak ada yang dicocokkan dengan data.
The study's values: Nilai penelitian
Backward: Mundur
Backward, few cases at the start: Mundur, sedikit kasus awal
Unstable upper branch: Cabang atas tidak stabil
Like whooping cough: Mirip batuk rejan

# three-ages.model
Influenza in three age groups: Influenza pada tiga kelompok usia
Group 1 is the children, group 2 the adults and group 3 the old. The values are ours.: Kelompok 1 anak, kelompok 2 orang dewasa, dan kelompok 3 lansia. Nilai-nilainya pilihan kami.
The recovered and the vaccinated play no further part, and need no equation.: Yang sembuh dan yang tervaksinasi tidak berperan lagi, dan tidak perlu persamaan.
Reciprocity gives the contacts below the diagonal.: Resiprositas kontak memberikan kontak di bawah diagonal.
children met by an adult: anak yang ditemui orang dewasa
children met by an old person: anak yang ditemui lansia
adults met by an old person: orang dewasa yang ditemui lansia
all cases so far: kasus kumulatif
cases among the old so far: kasus kumulatif lansia
chance that a contact transmits: peluang penularan per kontak
children met by a child: anak yang ditemui anak
adults met by a child: orang dewasa yang ditemui anak
old people met by a child: lansia yang ditemui anak
adults met by an adult: orang dewasa yang ditemui orang dewasa
old people met by an adult: lansia yang ditemui orang dewasa
old people met by an old person: lansia yang ditemui lansia
children: anak
adults: orang dewasa
old people: lansia
coverage of children: cakupan pada anak
coverage of adults: cakupan pada orang dewasa
coverage of the old: cakupan pada lansia
first cases, all adults: kasus awal, semuanya dewasa
susceptible children: anak rentan
susceptible adults: dewasa rentan
susceptible old people: lansia rentan
infectious children: anak infektif
infectious adults: dewasa infektif
infectious old people: lansia infektif

# tuberculosis.model
Tuberculosis with fast progression and interrupted treatment: Tuberkulosis dengan perkembangan cepat dan pengobatan terputus
The values are ours, and are not fitted to any population.: Nilai-nilainya pilihan kami dan tidak dicocokkan dengan populasi mana pun.
people per year: orang per tahun
per person per year: per orang per tahun
relative infectiousness under treatment: daya tular relatif selama diobati
proportion who become ill at once: proporsi yang langsung sakit
rate of becoming ill later: laju jatuh sakit kemudian
rate of beginning treatment: laju mulai berobat
rate of interrupting treatment: laju putus berobat
rate of cure under treatment: laju sembuh dengan pengobatan
latently infected: terinfeksi laten
ill and untreated: sakit, tidak diobati

# two-groups.model
SIR in two groups, children and adults: 'SIR pada dua kelompok: anak dan orang dewasa'
Group 1 is the children and group 2 the adults. The values are ours.: Kelompok 1 anak dan kelompok 2 orang dewasa. Nilai-nilainya pilihan kami.
children infected by a child: anak yang ditulari anak
children infected by an adult: anak yang ditulari orang dewasa
adults infected by a child: orang dewasa yang ditulari anak
adults infected by an adult: orang dewasa yang ditulari orang dewasa
recovered children: anak sembuh
recovered adults: dewasa sembuh

# two-patches.model
SIS on two islands, with travel: SIS di dua pulau, dengan perjalanan antarpulau
The islands have equal populations, and I1 and I2 are proportions of them. The values are ours.: Kedua pulau berpopulasi sama; I1 dan I2 proporsi di tiap pulau. Nilai-nilainya pilihan kami.
transmission on island 1: penularan di pulau 1
transmission on island 2: penularan di pulau 2
rate of travel: laju perjalanan
prevalence on island 1: prevalensi di pulau 1
prevalence on island 2: prevalensi di pulau 2

# two-seasons.model
A host and a vector that transmit in different seasons: Pejamu dan vektor yang menularkan pada musim berbeda
A small outbreak, so the equations are linear. The example is ours, and is no real disease.: Wabahnya kecil, sehingga persamaannya linear. Contoh ini buatan kami, bukan penyakit nyata.
rate at which infections end: laju berakhirnya infeksi
infectious hosts: pejamu infektif
cases: kasus
infectious vectors: vektor infektif

# two-strains.model
Two strains of one infection: Dua strain dari satu infeksi
SIS in proportions. With k > 0, strain 2 can take a host from strain 1. The values are ours.: SIS dalam proporsi. Dengan k > 0, strain 2 dapat merebut pejamu dari strain 1. Nilai-nilainya pilihan kami.
transmission of the first strain: penularan strain pertama
recovery from strain 1: kesembuhan dari strain 1
transmission of the second strain: penularan strain kedua
recovery from strain 2: kesembuhan dari strain 2
strength of superinfection: kekuatan superinfeksi
carry strain 1: pembawa strain 1
carry strain 2: pembawa strain 2
Superinfection: Superinfeksi

# two-villages.model
Two villages that are busy in turn: Dua desa yang ramai bergantian
scale of transmission: skala penularan
cases in the first village: kasus di desa pertama
cases in the second village: kasus di desa kedua

# water-borne.model
A disease that spreads through water: Penyakit yang menyebar melalui air
transmission by contact: penularan lewat kontak
transmission by water: penularan lewat air
per dose per day: per dosis per hari
shedding into the water: pelepasan ke air
doses per day: dosis per hari
decay in the water: peluruhan di air
bacteria in the water: bakteri di air
doses: dosis
