# A key is one word: a chapter cites it as @key or [@key].

# The five studies

yulida2022:
  authors: [Yulida, Lestia, Fitria, Jamil]
  year: 2022
  title: Model Epidemik Penyakit Diare dengan Fungsi Insidensi Holling Tipe Dua
  journal: Epsilon
  volume: 16(2)
  pages: 117–129
  language: id

harianto2023:
  authors: [Harianto, Angelika, Seru]
  year: 2023
  title: Kestabilan Lokal Titik Ekuilibrium Model Penyebaran Penyakit Polio
  journal: Jurnal Matematika UNAND
  volume: 12(2)
  pages: 153–167
  doi: 10.25077/jmua.12.2.153-167.2023
  language: id

wilda2019:
  authors: ['Wilda, R. W.']
  year: 2019
  title: Analisis Sensitivitas dan Kestabilan Model Penyebaran Penyakit Menular Tipe SEIR dengan Pengaruh Informasi
  kind: Master’s thesis
  publisher: Universitas Brawijaya
  language: id

pertiwi:
  authors: [Pertiwi]
  title: Analisis Kestabilan dan Solusi Numerik pada Model Transmisi Penyakit Menular dengan Vaksinasi dan Pengobatan
  kind: Undergraduate thesis
  publisher: Institut Teknologi Sepuluh Nopember
  language: id
  note: Our copy gives no year.

soleh2014:
  authors: [Soleh, Sriningsih]
  year: 2014
  title: Eksistensi dan Kestabilan Model SIR dengan Nonlinear Insidence Rate
  journal: LEMMA
  volume: I(1)
  language: id

# Methods and earlier models

brauer2004:
  authors: ['Brauer, F.']
  year: 2004
  title: Backward bifurcations in simple vaccination models
  journal: Journal of Mathematical Analysis and Applications
  volume: 298
  pages: 418–431

gumel2012:
  authors: ['Gumel, A. B.']
  year: 2012
  title: Causes of backward bifurcations in some epidemiological models
  journal: Journal of Mathematical Analysis and Applications
  volume: 395
  pages: 355–365

zhang2008:
  authors: ['Zhang, X.', 'Liu, X.']
  year: 2008
  title: Backward bifurcation of an epidemic model with saturated treatment function
  journal: Journal of Mathematical Analysis and Applications
  volume: 348
  pages: 433–443
  doi: 10.1016/j.jmaa.2008.07.042

guckenheimer1983:
  authors: ['Guckenheimer, J.', 'Holmes, P.']
  year: 1983
  title: Nonlinear Oscillations, Dynamical Systems, and Bifurcations of Vector Fields
  publisher: Springer

kuznetsov2006:
  authors: ['Kuznetsov, Y. A.']
  year: 2006
  title: Andronov–Hopf bifurcation
  journal: Scholarpedia
  volume: '1(10)'
  pages: 1858
  doi: 10.4249/scholarpedia.1858

strogatz2014:
  authors: ['Strogatz, S. H.']
  year: 2014
  title: 'Nonlinear Dynamics and Chaos: With Applications to Physics, Biology, Chemistry, and Engineering'
  kind: Second edition
  publisher: Westview Press

korobeinikov2004:
  authors: ['Korobeinikov, A.']
  year: 2004
  title: Lyapunov functions and global properties for SEIR and SEIS epidemic models
  journal: Mathematical Medicine and Biology
  volume: 21
  pages: 75–83
  doi: 10.1093/imammb/21.2.75

castillochavez2004:
  authors: ['Castillo-Chavez, C.', 'Song, B.']
  year: 2004
  title: Dynamical models of tuberculosis and their applications
  journal: Mathematical Biosciences and Engineering
  volume: 1
  pages: 361–404
  doi: 10.3934/mbe.2004.1.361

chitnis2008:
  authors: ['Chitnis, N.', 'Hyman, J. M.', 'Cushing, J. M.']
  year: 2008
  title: Determining important parameters in the spread of malaria through the sensitivity analysis of a mathematical model
  journal: Bulletin of Mathematical Biology
  volume: 70
  pages: 1272–1296
  doi: 10.1007/s11538-008-9299-0

diekmann1990:
  authors: ['Diekmann, O.', 'Heesterbeek, J. A. P.', 'Metz, J. A. J.']
  year: 1990
  title: On the definition and the computation of the basic reproduction ratio $R_0$ in models for infectious diseases in heterogeneous populations
  journal: Journal of Mathematical Biology
  volume: 28
  pages: 365–382
  doi: 10.1007/BF00178324

diekmann2010:
  authors: ['Diekmann, O.', 'Heesterbeek, J. A. P.', 'Roberts, M. G.']
  year: 2010
  title: The construction of next-generation matrices for compartmental epidemic models
  journal: Journal of the Royal Society Interface
  volume: 7(47)
  pages: 873–885
  doi: 10.1098/rsif.2009.0386

vandendriessche2017:
  authors: ['van den Driessche, P.']
  year: 2017
  title: Reproduction numbers of infectious disease models
  journal: Infectious Disease Modelling
  volume: 2(3)
  pages: 288–303
  doi: 10.1016/j.idm.2017.06.002

li2011:
  authors: ['Li, J.', 'Blakeley, D.', 'Smith?, R. J.']
  year: 2011
  title: The failure of $R_0$
  journal: Computational and Mathematical Methods in Medicine
  article: 527610
  doi: 10.1155/2011/527610

wallinga2007:
  authors: ['Wallinga, J.', 'Lipsitch, M.']
  year: 2007
  title: How generation intervals shape the relationship between growth rates and reproductive numbers
  journal: Proceedings of the Royal Society B
  volume: 274
  pages: 599–604
  doi: 10.1098/rspb.2006.3754

mossong2008:
  authors: ['Mossong, J.', 'Hens, N.', 'Jit, M.']
  year: 2008
  title: Social contacts and mixing patterns relevant to the spread of infectious diseases
  journal: PLoS Medicine
  volume: 5(3)
  pages: e74
  doi: 10.1371/journal.pmed.0050074
  note: With 11 further authors.

dushoff2007:
  authors: ['Dushoff, J.', 'Plotkin, J. B.', 'Viboud, C.']
  year: 2007
  title: Vaccinating to protect a vulnerable subpopulation
  journal: PLoS Medicine
  volume: 4(5)
  pages: e174
  doi: 10.1371/journal.pmed.0040174
  note: With four further authors.

medlock2009:
  authors: ['Medlock, J.', 'Galvani, A. P.']
  year: 2009
  title: Optimizing influenza vaccine distribution
  journal: Science
  volume: 325(5948)
  pages: 1705–1708
  doi: 10.1126/science.1175570

yorke1978:
  authors: ['Yorke, J. A.', 'Hethcote, H. W.', 'Nold, A.']
  year: 1978
  title: Dynamics and control of the transmission of gonorrhea
  journal: Sexually Transmitted Diseases
  volume: 5(2)
  pages: 51–56
  doi: 10.1097/00007435-197804000-00003

roberts2003:
  authors: ['Roberts, M. G.', 'Heesterbeek, J. A. P.']
  year: 2003
  title: A new method for estimating the effort required to control an infectious disease
  journal: Proceedings of the Royal Society B
  volume: 270
  pages: 1359–1364
  doi: 10.1098/rspb.2003.2339

whorubella:
  authors: [World Health Organization]
  title: 'Congenital rubella syndrome: vaccine preventable diseases surveillance standards'
  url: https://www.who.int/publications/m/item/vaccine-preventable-diseases-surveillance-standards-crs

panagiotopoulos1999:
  authors: ['Panagiotopoulos, T.', 'Antoniadou, I.', 'Valassi-Adam, E.']
  year: 1999
  title: 'Increase in congenital rubella occurrence after immunisation in Greece: retrospective survey and systematic review'
  journal: BMJ
  volume: 319(7223)
  pages: 1462–1467
  doi: 10.1136/bmj.319.7223.1462

gavi2017:
  authors: [Gavi]
  year: 2017
  title: Indonesian government to immunise 70 million children against measles and rubella
  url: http://gavi.org/library/news/press-releases/2017/indonesian-government-to-immunise-70-million-children-against-measles-and-rubella

bremermann1989:
  authors: ['Bremermann, H. J.', 'Thieme, H. R.']
  year: 1989
  title: A competitive exclusion principle for pathogen virulence
  journal: Journal of Mathematical Biology
  volume: 27(2)
  pages: 179–190

hurtado2019:
  authors: ['Hurtado, P. J.', 'Kirosingh, A. S.']
  year: 2019
  title: 'Generalizations of the ‘Linear Chain Trick’: incorporating more flexible dwell time distributions into mean field ODE models'
  journal: Journal of Mathematical Biology
  volume: 79(5)
  pages: 1831–1883
  doi: 10.1007/s00285-019-01412-w

hethcote1989:
  authors: ['Hethcote, H. W.', 'Levin, S. A.']
  year: 1989
  title: Periodicity in epidemiological models
  journal: Applied Mathematical Ecology (Biomathematics 18)
  pages: 193–211
  publisher: Springer
  doi: 10.1007/978-3-642-61317-3_8

djiomba2017:
  authors: ['Djiomba Njankou, S. D.', 'Nyabadza, F.']
  year: 2017
  title: Modelling the potential role of media campaigns in Ebola transmission dynamics
  journal: International Journal of Differential Equations
  article: 3758269
  note: As cited by Wilda (2019).

dormand1980:
  authors: ['Dormand, J. R.', 'Prince, P. J.']
  year: 1980
  title: A family of embedded Runge–Kutta formulae
  journal: Journal of Computational and Applied Mathematics
  volume: 6
  pages: 19–26
  doi: 10.1016/0771-050X(80)90013-3

hairer1996:
  authors: ['Hairer, E.', 'Wanner, G.']
  year: 1996
  title: 'Solving Ordinary Differential Equations II: Stiff and Differential-Algebraic Problems'
  kind: Second edition
  publisher: Springer, Berlin

mickens2021:
  authors: ['Mickens, R. E.']
  year: 2021
  title: 'Nonstandard Finite Difference Schemes: Methodology and Applications'
  publisher: World Scientific

scipy:
  authors: ['SciPy']
  title: scipy.integrate.solve_ivp
  kind: The SciPy reference manual
  url: https://docs.scipy.org/doc/scipy/reference/generated/scipy.integrate.solve_ivp.html

gillespie1977:
  authors: ['Gillespie, D. T.']
  year: 1977
  title: Exact stochastic simulation of coupled chemical reactions
  journal: Journal of Physical Chemistry
  volume: 81
  pages: 2340–2361
  doi: 10.1021/j100540a008

gillespie2001:
  authors: ['Gillespie, D. T.']
  year: 2001
  title: Approximate accelerated stochastic simulation of chemically reacting systems
  journal: Journal of Chemical Physics
  volume: '115(4)'
  pages: 1716–1733
  doi: 10.1063/1.1378322

allen2017:
  authors: ['Allen, L. J. S.']
  year: 2017
  title: 'A primer on stochastic epidemic models: formulation, numerical simulation, and analysis'
  journal: Infectious Disease Modelling
  volume: '2(2)'
  pages: 128–142
  doi: 10.1016/j.idm.2017.03.001

britton2010:
  authors: ['Britton, T.']
  year: 2010
  title: 'Stochastic epidemic models: a survey'
  journal: Mathematical Biosciences
  volume: 225
  pages: 24–35
  url: https://arxiv.org/abs/0910.4443

keeling1997:
  authors: ['Keeling, M. J.', 'Grenfell, B. T.']
  year: 1997
  title: 'Disease extinction and community size: modeling the persistence of measles'
  journal: Science
  volume: '275(5296)'
  pages: 65–67
  doi: 10.1126/science.275.5296.65

fine1982:
  authors: ['Fine, P. E. M.', 'Clarkson, J. A.']
  year: 1982
  title: 'Measles in England and Wales, I: an analysis of factors underlying seasonal patterns'
  journal: International Journal of Epidemiology
  volume: '11'
  pages: 5–14

earn2000:
  authors: ['Earn, D. J. D.', 'Rohani, P.', 'Bolker, B. M.', 'Grenfell, B. T.']
  year: 2000
  title: A simple model for complex dynamical transitions in epidemics
  journal: Science
  volume: 287(5453)
  pages: 667–670
  doi: 10.1126/science.287.5453.667

dushoff2004:
  authors: ['Dushoff, J.', 'Plotkin, J. B.', 'Levin, S. A.', 'Earn, D. J. D.']
  year: 2004
  title: Dynamical resonance can account for seasonality of influenza epidemics
  journal: Proceedings of the National Academy of Sciences
  volume: 101(48)
  pages: 16915–16916
  doi: 10.1073/pnas.0407293101

shulgin1998:
  authors: ['Shulgin, B.', 'Stone, L.', 'Agur, Z.']
  year: 1998
  title: Pulse vaccination strategy in the SIR epidemic model
  journal: Bulletin of Mathematical Biology
  volume: '60'
  pages: 1123–1148

morris2021:
  authors: ['Morris, D. H.', 'Rossine, F. W.', 'Plotkin, J. B.', 'Levin, S. A.']
  year: 2021
  title: Optimal, near-optimal, and robust epidemic control
  journal: Communications Physics
  volume: '4'
  article: 78
  doi: 10.1038/s42005-021-00570-y

whomeaslesjava:
  authors: [World Health Organization]
  title: Reaching more children to get MR vaccine
  url: http://www.searo.who.int/indonesia/topics/immunization/mr_reaching/en/

bacaer2006:
  authors: ['Bacaër, N.', 'Guernaoui, S.']
  year: 2006
  title: The epidemic threshold of vector-borne diseases with seasonality
  journal: Journal of Mathematical Biology
  volume: '53'
  pages: 421–436
  doi: 10.1007/s00285-006-0015-0

bacaer2007:
  authors: ['Bacaër, N.']
  year: 2007
  title: Approximation of the basic reproduction number $R_0$ for vector-borne diseases with a periodic vector population
  journal: Bulletin of Mathematical Biology
  volume: 69(3)
  pages: 1067–1091
  doi: 10.1007/s11538-006-9166-9

wang2008:
  authors: ['Wang, W.', 'Zhao, X.-Q.']
  year: 2008
  title: Threshold dynamics for compartmental epidemic models in periodic environments
  journal: Journal of Dynamics and Differential Equations
  volume: '20'
  pages: 699–717
  doi: 10.1007/s10884-008-9111-8

teschl2009:
  authors: ['Teschl, G.']
  year: 2009
  title: Ordinary Differential Equations and Dynamical Systems
  publisher: Universität Wien

prayitno2017:
  authors:
    [
      'Prayitno, A.',
      'Taurel, A.-F.',
      'Nealon, J.',
      'Satari, H. I.',
      'Karyanti, M. R.',
      'Sekartini, R.',
      'Soedjatmiko, S.',
      'Gunardi, H.',
      'Medise, B. E.',
      'Sasmono, R. T.',
      'Simmerman, J. M.',
      'Bouckenooghe, A.',
      'Hadinegoro, S. R.',
    ]
  year: 2017
  title: Dengue seroprevalence and force of primary infection in a representative population of urban dwelling Indonesian children
  journal: PLOS Neglected Tropical Diseases
  volume: 11(6)
  article: e0005621
  doi: 10.1371/journal.pntd.0005621

setiawati2019:
  authors: ['Setiawati, M.']
  year: 2019
  title: 'The effect of climate variables on dengue burden in Indonesia: a case study from Medan City'
  journal: Journal of Geoscience and Environment Protection
  volume: '7'
  pages: 80–94
  doi: 10.4236/gep.2019.710007

chan2012:
  authors: ['Chan, M.', 'Johansson, M. A.']
  year: 2012
  title: The incubation periods of dengue viruses
  journal: PLOS ONE
  volume: 7(11)
  article: e50972
  doi: 10.1371/journal.pone.0050972

whodengue:
  authors: [World Health Organization]
  title: 'Report on global surveillance of epidemic-prone infectious diseases: dengue and dengue haemorrhagic fever'
  url: http://www.who.int/csr/resources/publications/dengue/CSR_ISR_2000_1/en/index1.html

lloydsmith2005:
  authors: ['Lloyd-Smith, J. O.', 'Schreiber, S. J.', 'Kopp, P. E.', 'Getz, W. M.']
  year: 2005
  title: Superspreading and the effect of individual variation on disease emergence
  journal: Nature
  volume: '438(7066)'
  pages: 355–359
  doi: 10.1038/nature04153

kurtz1970:
  authors: ['Kurtz, T. G.']
  year: 1970
  title: Solutions of ordinary differential equations as limits of pure jump Markov processes
  journal: Journal of Applied Probability
  volume: '7(1)'
  pages: 49–58
  doi: 10.2307/3212147

kermack1927:
  authors: ['Kermack, W. O.', 'McKendrick, A. G.']
  year: 1927
  title: A contribution to the mathematical theory of epidemics
  journal: Proceedings of the Royal Society A
  volume: 115
  pages: 700–721
  doi: 10.1098/rspa.1927.0118

hethcote2000:
  authors: ['Hethcote, H. W.']
  year: 2000
  title: The mathematics of infectious diseases
  journal: SIAM Review
  volume: 42(4)
  pages: 599–653
  doi: 10.1137/S0036144500371907

martcheva2015:
  authors: ['Martcheva, M.']
  year: 2015
  title: An Introduction to Mathematical Epidemiology
  publisher: Springer

begon2002:
  authors:
    ['Begon, M.', 'Bennett, M.', 'Bowers, R. G.', 'French, N. P.', 'Hazel, S. M.', 'Turner, J.']
  year: 2002
  title: 'A clarification of transmission terms in host-microparasite models: numbers, densities and areas'
  journal: Epidemiology and Infection
  volume: 129
  pages: 147–153
  doi: 10.1017/S0950268802007148

kribszaleta2000:
  authors: ['Kribs-Zaleta, C. M.', 'Velasco-Hernández, J. X.']
  year: 2000
  title: A simple vaccination model with multiple endemic states
  journal: Mathematical Biosciences
  volume: 164
  pages: 183–201
  doi: 10.1016/S0025-5564(00)00003-1

wendelboe2005:
  authors: ['Wendelboe, A. M.', 'Van Rie, A.', 'Salmaso, S.', 'Englund, J. A.']
  year: 2005
  title: Duration of immunity against pertussis after natural infection or vaccination
  journal: Pediatric Infectious Disease Journal
  volume: 24(5)
  pages: S58–S61
  doi: 10.1097/01.inf.0000160914.59160.41

wearing2009:
  authors: ['Wearing, H. J.', 'Rohani, P.']
  year: 2009
  title: Estimating the duration of pertussis immunity using epidemiological signatures
  journal: PLoS Pathogens
  volume: 5(10)
  pages: e1000647
  doi: 10.1371/journal.ppat.1000647

mcgirr2013:
  authors: ['McGirr, A. A.', 'Tuite, A. R.', 'Fisman, D. N.']
  year: 2013
  title: Estimation of the underlying burden of pertussis in adolescents and adults in southern Ontario, Canada
  journal: PLoS ONE
  volume: 8(12)
  pages: e83850
  doi: 10.1371/journal.pone.0083850

sunarno2022:
  authors: ['Sunarno, S.', 'Sofiah, S. N.', 'Amalia, N.']
  year: 2022
  title: 'Laboratory and epidemiology data of pertussis cases and close contacts: a 5-year case-based surveillance of pertussis in Indonesia, 2016–2020'
  journal: PLoS ONE
  volume: 17(4)
  pages: e0266033
  doi: 10.1371/journal.pone.0266033
  note: With 19 further authors.

phac:
  authors: [Public Health Agency of Canada]
  title: 'Pertussis (whooping cough): causes'
  url: https://www.canada.ca/en/public-health/services/immunization/vaccine-preventable-diseases/pertussis-whooping-cough/causes.html

funk2010:
  authors: ['Funk, S.', 'Salathé, M.', 'Jansen, V. A. A.']
  year: 2010
  title: 'Modelling the influence of human behaviour on the spread of infectious diseases: a review'
  journal: Journal of the Royal Society Interface
  volume: 7(50)
  pages: 1247–1256
  doi: 10.1098/rsif.2010.0142

verelst2016:
  authors: ['Verelst, F.', 'Willem, L.', 'Beutels, P.']
  year: 2016
  title: 'Behavioural change models for infectious disease transmission: a systematic review (2010–2015)'
  journal: Journal of the Royal Society Interface
  doi: 10.1098/rsif.2016.0820

donofrio2013:
  authors: ['d’Onofrio, A.', 'Manfredi, P.']
  year: 2013
  title: Information-related changes in contact patterns may trigger oscillations in the endemic prevalence of infectious diseases
  kind: Preprint
  publisher: arXiv:1309.3327
  url: https://arxiv.org/abs/1309.3327

chacko2023:
  authors: ['Chacko, S.', 'Kamal, M.', 'Hastuti, E. B.']
  year: 2023
  title: Progress toward measles and rubella elimination — Indonesia, 2013–2022
  journal: Morbidity and Mortality Weekly Report
  volume: 72(42)
  pages: 1134–1139
  url: https://www.cdc.gov/mmwr/volumes/72/wr/mm7242a2.htm
  note: With 14 further authors.

ecdc:
  authors: [European Centre for Disease Prevention and Control]
  title: 'Measles: factsheet for general public'
  url: http://ecdc.europa.eu/en/healthtopics/measles/Pages/factsheet-general-public.aspx

rockcounty:
  authors: [Rock County Public Health Department]
  title: Measles facts
  url: https://www.co.rock.wi.us/publichealth-familycommunity/publichealth-communicabledisease/measles/228-departments-category/health-department/measles/2382-measles-facts

kumar2017:
  authors: ['Kumar, A.', 'Srivastava, P. K.', 'Takeuchi, Y.']
  year: 2017
  title: Modeling the role of information and limited optimal treatment on disease prevalence
  journal: Journal of Theoretical Biology
  pages: 103–119
  note: As cited by Wilda (2019).

liu1987:
  authors: ['Liu, W. M.', 'Hethcote, H. W.', 'Levin, S. A.']
  year: 1987
  title: Dynamical behavior of epidemiological models with nonlinear incidence rates
  journal: Journal of Mathematical Biology
  volume: 25
  pages: 359–380
  doi: 10.1007/BF00277162

lu2019:
  authors: ['Lu, M.', 'Huang, J.', 'Ruan, S.', 'Yu, P.']
  year: 2019
  title: Bifurcation analysis of an SIRS epidemic model with a generalized nonmonotone and saturated incidence rate
  journal: Journal of Differential Equations
  volume: 267(3)
  pages: 1859–1898
  doi: 10.1016/j.jde.2019.03.005

guckenheimer2007:
  authors: ['Guckenheimer, J.', 'Kuznetsov, Y. A.']
  year: 2007
  title: Bogdanov–Takens bifurcation
  journal: Scholarpedia
  volume: 2(1)
  pages: 1854
  url: http://www.scholarpedia.org/article/Bogdanov-Takens_bifurcation

capasso1978:
  authors: ['Capasso, V.', 'Serio, G.']
  year: 1978
  title: A generalization of the Kermack–McKendrick deterministic epidemic model
  journal: Mathematical Biosciences
  volume: 42
  pages: 43–61
  doi: 10.1016/0025-5564(78)90006-8

safi2012:
  authors: ['Safi, M. A.', 'Garba, S. M.']
  year: 2012
  title: Global stability analysis of SEIR model with Holling type II incidence function
  journal: Computational and Mathematical Methods in Medicine
  article: 826052
  doi: 10.1155/2012/826052

regoes2002:
  authors: ['Regoes, R. R.', 'Ebert, D.', 'Bonhoeffer, S.']
  year: 2002
  title: Dose-dependent infection rates of parasites produce the Allee effect in epidemiology
  journal: Proceedings of the Royal Society B
  volume: 269(1488)
  url: http://rspb.royalsocietypublishing.org/content/269/1488/271

brouwer2017:
  authors: ['Brouwer, A. F.', 'Weir, M. H.', 'Eisenberg, M. C.', 'Meza, R.', 'Eisenberg, J. N. S.']
  year: 2017
  title: Dose-response relationships for environmentally mediated infectious disease transmission models
  journal: PLOS Computational Biology
  volume: 13(4)
  pages: e1005481
  doi: 10.1371/journal.pcbi.1005481

codeco2001:
  authors: ['Codeço, C. T.']
  year: 2001
  title: 'Endemic and epidemic dynamics of cholera: the role of the aquatic reservoir'
  journal: BMC Infectious Diseases
  volume: 1
  pages: 1
  doi: 10.1186/1471-2334-1-1

hu2016:
  authors:
    [
      'Hu, D.',
      'Liu, B.',
      'Feng, L.',
      'Ding, P.',
      'Guo, X.',
      'Wang, M.',
      'Cao, B.',
      'Reeves, P. R.',
      'Wang, L.',
    ]
  year: 2016
  title: Origins of the current seventh cholera pandemic
  journal: Proceedings of the National Academy of Sciences
  doi: 10.1073/pnas.1608732113

whodiarrhoea:
  authors: [World Health Organization]
  title: Diarrhoea in the Western Pacific
  url: https://www.who.int/westernpacific/health-topics/diarrhoea

cdcrotavirus:
  authors: [Centers for Disease Control and Prevention]
  title: 'Rotavirus: symptoms'
  url: https://www.cdc.gov/rotavirus/about/symptoms.html

pahmi2019:
  authors: ['Pahmi, L.', 'Endah, W. C.']
  year: 2019
  title: Household risk factors for diarrhoea disease in children under five years old in Indonesia
  journal: Jurnal Ilmu Kesehatan Masyarakat
  volume: 10(1)
  pages: 50–58
  doi: 10.26553/jikm.2019.10.1.50-58

agarwal2011:
  authors: ['Agarwal, M.', 'Bhadauria, A. S.']
  year: 2011
  title: Modeling spread of polio with the role of vaccination
  journal: Applications and Applied Mathematics
  volume: 6(2)
  pages: 552–571

shuai2013:
  authors: ['Shuai, Z.', 'van den Driessche, P.']
  year: 2013
  title: Global stability of infectious disease models using Lyapunov functions
  journal: SIAM Journal on Applied Mathematics
  volume: 73(4)
  pages: 1513–1532
  doi: 10.1137/120876642

duintjertebbens2013:
  authors:
    [
      'Duintjer Tebbens, R. J.',
      'Pallansch, M. A.',
      'Kalkowska, D. A.',
      'Wassilak, S. G. F.',
      'Cochi, S. L.',
      'Thompson, K. M.',
    ]
  year: 2013
  title: 'Characterizing poliovirus transmission and evolution: insights from modeling experiences with wild and vaccine-related polioviruses'
  journal: Risk Analysis
  volume: 33(4)
  pages: 703–749
  doi: 10.1111/risa.12044

soedarmo2009:
  authors: ['Soedarmo, S. P.', 'Utoro, S.']
  year: 2009
  title: 'Controlling polio outbreak due to imported wild poliovirus in Indonesia: a success story'
  journal: Paediatrica Indonesiana
  volume: 49(4)
  pages: 234–243
  doi: 10.14238/pi49.4.2009.234-43

lopalco2017:
  authors: ['Lopalco, P. L.']
  year: 2017
  title: Wild and vaccine-derived poliovirus circulation, and implications for polio eradication
  journal: Epidemiology and Infection
  volume: 145
  pages: 413–419
  doi: 10.1017/S0950268816002569

whopoliostandards:
  authors: [World Health Organization]
  title: 'Polio: vaccine preventable diseases surveillance standards'
  url: https://www.who.int/publications/m/item/vaccine-preventable-diseases-surveillance-standards-polio

whopoliofacts:
  authors: [World Health Organization]
  title: 10 facts on polio eradication
  url: http://www.who.int/features/factfiles/polio/facts/en/

gpeiindonesia:
  authors: [Global Polio Eradication Initiative]
  title: 'Where we work: Indonesia'
  url: https://www.archive.polioeradication.org/where-we-work/indonesia/

pontryagin1962:
  authors: ['Pontryagin, L. S.', 'Boltyanskii, V. G.', 'Gamkrelidze, R. V.', 'Mishchenko, E. F.']
  year: 1962
  title: The Mathematical Theory of Optimal Processes
  publisher: Interscience

fleming1975:
  authors: ['Fleming, W. H.', 'Rishel, R. W.']
  year: 1975
  title: Deterministic and Stochastic Optimal Control
  publisher: Springer
  doi: 10.1007/978-1-4612-6380-7

lenhart2007:
  authors: ['Lenhart, S.', 'Workman, J. T.']
  year: 2007
  title: Optimal Control Applied to Biological Models
  publisher: Chapman & Hall/CRC

sharp2021:
  authors: ['Sharp, J. A.', 'Burrage, K.', 'Simpson, M. J.']
  year: 2021
  title: Implementation and acceleration of optimal control for systems biology
  journal: Journal of the Royal Society Interface
  volume: 18
  pages: '20210241'
  doi: 10.1098/rsif.2021.0241

suen2016:
  authors: ['Suen, S.-C.', 'Goldhaber-Fiebert, J. D.']
  year: 2016
  title: An efficient, noniterative method of identifying the cost-effectiveness frontier
  journal: Medical Decision Making
  volume: 36
  pages: 132–136
  url: https://pmc.ncbi.nlm.nih.gov/articles/PMC4626430

marino2008:
  authors: ['Marino, S.', 'Hogue, I. B.', 'Ray, C. J.', 'Kirschner, D. E.']
  year: 2008
  title: A methodology for performing global uncertainty and sensitivity analysis in systems biology
  journal: Journal of Theoretical Biology
  volume: 254
  pages: 178–196
  doi: 10.1016/j.jtbi.2008.04.011

wu2013:
  authors: ['Wu, J.', 'Dhingra, R.', 'Gambhir, M.', 'Remais, J. V.']
  year: 2013
  title: 'Sensitivity analysis of infectious disease models: methods, advances and their application'
  journal: Journal of the Royal Society Interface
  volume: 10(86)
  article: 20121018
  doi: 10.1098/rsif.2012.1018

vandendriessche2002:
  authors: ['van den Driessche, P.', 'Watmough, J.']
  year: 2002
  title: Reproduction numbers and sub-threshold endemic equilibria for compartmental models of disease transmission
  journal: Mathematical Biosciences
  volume: 180
  pages: 29–48
  doi: 10.1016/S0025-5564(02)00108-6

# Estimates of the reproduction number

biggerstaff2014:
  authors: ['Biggerstaff, M.', 'Cauchemez, S.', 'Reed, C.', 'Gambhir, M.', 'Finelli, L.']
  year: 2014
  title: 'Estimates of the reproduction number for seasonal, pandemic, and zoonotic influenza: a systematic review of the literature'
  journal: BMC Infectious Diseases
  volume: 14
  article: 480
  doi: 10.1186/1471-2334-14-480

guerra2017:
  authors:
    [
      'Guerra, F. M.',
      'Bolotin, S.',
      'Lim, G.',
      'Heffernan, J.',
      'Deeks, S. L.',
      'Li, Y.',
      'Crowcroft, N. S.',
    ]
  year: 2017
  title: 'The basic reproduction number ($R_0$) of measles: a systematic review'
  journal: The Lancet Infectious Diseases
  volume: 17(12)
  pages: e420–e428
  doi: 10.1016/S1473-3099(17)30307-9

imai2015:
  authors: ['Imai, N.', 'Dorigatti, I.', 'Cauchemez, S.', 'Ferguson, N. M.']
  year: 2015
  title: Estimating dengue transmission intensity from sero-prevalence surveys in multiple countries
  journal: PLOS Neglected Tropical Diseases
  volume: 9(4)
  article: e0003719
  doi: 10.1371/journal.pntd.0003719

liu2020:
  authors: ['Liu, Y.', 'Gayle, A. A.', 'Wilder-Smith, A.', 'Rocklöv, J.']
  year: 2020
  title: The reproductive number of COVID-19 is higher compared to SARS coronavirus
  journal: Journal of Travel Medicine
  volume: 27(2)
  article: taaa021
  doi: 10.1093/jtm/taaa021

ma2018:
  authors: ['Ma, Y.', 'Horsburgh, C. R.', 'White, L. F.', 'Jenkins, H. E.']
  year: 2018
  title: 'Quantifying TB transmission: a systematic review of reproduction number and serial interval estimates for tuberculosis'
  journal: Epidemiology and Infection
  doi: 10.1017/S0950268818001760

matsuyama2018:
  authors:
    [
      'Matsuyama, R.',
      'Akhmetzhanov, A. R.',
      'Endo, A.',
      'Lee, H.',
      'Yamaguchi, T.',
      'Tsuzuki, S.',
      'Nishiura, H.',
    ]
  year: 2018
  title: 'Uncertainty and sensitivity analysis of the basic reproduction number of diphtheria: a case study of a Rohingya refugee camp in Bangladesh, November–December 2017'
  journal: PeerJ
  volume: 6
  article: e4583
  doi: 10.7717/peerj.4583

mukandavire2011:
  authors: ['Mukandavire, Z.', 'Liao, S.', 'Wang, J.', 'Gaff, H.', 'Smith, D. L.', 'Morris, J. G.']
  year: 2011
  title: Estimating the reproductive numbers for the 2008–2009 cholera outbreaks in Zimbabwe
  journal: Proceedings of the National Academy of Sciences
  volume: 108(21)
  pages: 8767–8772
  doi: 10.1073/pnas.1019712108

smith2007:
  authors: ['Smith, D. L.', 'McKenzie, F. E.', 'Snow, R. W.', 'Hay, S. I.']
  year: 2007
  title: Revisiting the basic reproductive number for malaria and its implications for malaria control
  journal: PLOS Biology
  volume: 5(3)
  article: e42
  doi: 10.1371/journal.pbio.0050042

thompson2020:
  authors: ['Thompson, K. M.', 'Kalkowska, D. A.']
  year: 2020
  title: Review of poliovirus modeling performed from 2000 to 2019 to support global polio eradication
  journal: Expert Review of Vaccines
  volume: 19(7)
  pages: 661–686
  doi: 10.1080/14760584.2020.1791093

truelove2020:
  authors:
    [
      'Truelove, S. A.',
      'Keegan, L. T.',
      'Moss, W. J.',
      'Chaisson, L. H.',
      'Macher, E.',
      'Azman, A. S.',
      'Lessler, J.',
    ]
  year: 2020
  title: 'Clinical and epidemiological aspects of diphtheria: a systematic review and pooled analysis'
  journal: Clinical Infectious Diseases
  volume: 71(1)
  pages: 89–97
  doi: 10.1093/cid/ciz808

# Data

bmj1978:
  authors: ['Anonymous']
  year: 1978
  title: Influenza in a boarding school
  journal: British Medical Journal
  volume: 1(6112)
  pages: 587
  note: The counts used here were read off its figure by de Vries et al. (2006), and come from the R package outbreaks.

king2014:
  authors: ['King, A. A.', 'Domenech de Cellès, M.', 'Magpantay, F. M. G.', 'Rohani, P.']
  year: 2014
  title: Avoidable errors in the modeling of outbreaks of emerging pathogens, with special reference to Ebola
  kind: Preprint
  publisher: arXiv:1412.0968
  url: https://arxiv.org/abs/1412.0968

raue2009:
  authors:
    [
      'Raue, A.',
      'Kreutz, C.',
      'Maiwald, T.',
      'Bachmann, J.',
      'Schilling, M.',
      'Klingmüller, U.',
      'Timmer, J.',
    ]
  year: 2009
  title: Structural and practical identifiability analysis of partially observed dynamical models by exploiting the profile likelihood
  journal: Bioinformatics
  volume: '25(15)'
  pages: 1923–1929
  doi: 10.1093/bioinformatics/btp358

victoria:
  authors: ['Victoria Epidemics']
  title: Daily deaths at Eyam in 1666
  kind: The file Eyam.csv among the examples of the Python package victoriaepi
  url: https://github.com/victoriaepidemics/Victoria

whittles2016:
  authors: ['Whittles, L. K.', 'Didelot, X.']
  year: 2016
  title: Epidemiological analysis of the Eyam plague outbreak of 1665–1666
  journal: Proceedings of the Royal Society B
  volume: '283(1830)'
  article: 20160618
  doi: 10.1098/rspb.2016.0618

ho2017:
  authors: ['Ho, L. S. T.', 'Xu, J.', 'Crawford, F. W.', 'Minin, V. N.', 'Suchard, M. A.']
  year: 2017
  title: Birth/birth-death processes and their computable transition probabilities with biological applications
  kind: Preprint, version 2
  publisher: arXiv:1603.03819
  url: https://arxiv.org/abs/1603.03819

raggett1982:
  authors: ['Raggett, G. F.']
  year: 1982
  title: A stochastic model of the Eyam plague
  journal: Journal of Applied Statistics
  volume: 9
  pages: 212–226
  doi: 10.1080/02664768200000021
  note: The counts used here come from the R package MultiBD.
