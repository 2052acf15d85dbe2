# English term:
#   indonesian: the Indonesian term
#   definition: plain words, with formulas between dollar signs
#   also: [other forms that a chapter may write between double brackets]   (optional)
#   see: chapter-slug/id                                                   (optional)

compartment:
  indonesian: kompartemen
  definition: A class of people who are in the same state with respect to a disease. A model keeps track only of how many are in each.
  see: compartments/def-compartment

flow:
  indonesian: aliran
  definition: The movement of people into, out of or between compartments, with a rate in people per unit time.
  see: compartments/def-compartment

flow diagram:
  indonesian: diagram kompartemen
  definition: A picture of a model, with a box for each compartment and an arrow for each flow.
  see: compartments/sec-sir

susceptible:
  indonesian: rentan
  definition: Not infected, and able to be infected. The compartment is written $S$.
  see: compartments/sec-compartments

infectious:
  indonesian: infektif
  definition: Infected, and able to pass the infection on. The compartment is written $I$.
  see: compartments/sec-compartments

exposed:
  indonesian: terpapar
  definition: Infected, but in the first stage of the infection, and in most models not yet infectious. The compartment is written $E$.
  see: compartments/sec-seir

recovered:
  indonesian: sembuh
  definition: No longer infected, and immune for the time being or for life. The compartment is written $R$.
  see: compartments/sec-sir

latent period:
  indonesian: masa laten
  definition: The time from being infected to becoming infectious.
  see: compartments/sec-seir

incubation period:
  indonesian: masa inkubasi
  definition: The time from being infected to the first symptoms. It may be longer or shorter than the latent period.
  see: compartments/sec-seir

parameter:
  indonesian: parameter
  definition: A number in a model that does not change with time, such as a rate of recovery.
  see: compartments/sec-sir

initial condition:
  indonesian: kondisi awal
  also: [initial value]
  definition: The state of a model at time 0. The size of each compartment at that time is its initial value.
  see: compartments/sec-si

start value:
  indonesian: nilai awal
  definition: The name that the figures’ controls give to an initial value, the size of a compartment at time 0.
  see: compartments/sec-sir

transmission rate:
  indonesian: laju penularan
  definition: The parameter $\beta$, which combines how often people meet with the chance that a meeting passes the infection on. Its unit depends on the form of the incidence.
  see: compartments/sec-new-cases

incidence:
  indonesian: insidensi
  definition: The number of new infections per unit time.
  see: compartments/def-incidence

prevalence:
  indonesian: prevalensi
  definition: The number, or the proportion, of people who are infected at one time.
  see: compartments/def-incidence

force of infection:
  indonesian: laju infeksi per kapita
  definition: 'The rate at which one susceptible person is infected: the incidence divided by $S$.'
  see: compartments/def-incidence

mass action:
  indonesian: aksi massa
  definition: The incidence $\beta SI$, in which each person’s contacts grow in proportion to the population. It describes density-dependent transmission.
  see: compartments/sec-incidence

standard incidence:
  indonesian: insidensi standar
  definition: The incidence $\beta SI/N$, in which each person has the same number of contacts in a population of any size. It describes frequency-dependent transmission.
  see: compartments/sec-incidence

frequency-dependent transmission:
  indonesian: penularan bergantung frekuensi
  also: [frequency-dependent]
  definition: Transmission whose force of infection depends on the proportion of people who are infectious, as in the standard incidence $\beta SI/N$.
  see: compartments/sec-incidence

density-dependent transmission:
  indonesian: penularan bergantung kepadatan
  also: [density-dependent]
  definition: Transmission whose force of infection depends on the number of infectious people in a given area, as in the mass-action incidence $\beta SI$.
  see: compartments/sec-incidence

Holling type II incidence:
  indonesian: fungsi insidensi Holling tipe dua
  also: [Holling type II, Holling II, saturated incidence]
  definition: The incidence $\beta SI/(1 + kI)$, whose force of infection levels off when many are infectious.
  see: compartments/sec-incidence

power incidence:
  indonesian: insidensi nonlinear berpangkat
  definition: The incidence $\beta I^p S^q$. With $p > 1$, a few cases spread the disease very poorly.
  see: compartments/sec-incidence

SI model:
  indonesian: model SI
  definition: The model in which the susceptible become infectious and never recover.
  see: compartments/sec-si

SIR model:
  indonesian: model SIR
  definition: The model in which the susceptible become infectious, and then recover with lasting immunity.
  see: compartments/sec-sir

SEIR model:
  indonesian: model SEIR
  definition: The SIR model with an exposed class between infection and infectiousness.
  see: compartments/sec-seir

logistic equation:
  indonesian: persamaan logistik
  definition: The equation $x' = rx(1 - x/K)$, with positive $r$ and $K$. A small positive solution grows exponentially at first, and then levels off at $K$.
  see: compartments/sec-si

threshold:
  indonesian: ambang batas
  definition: A value at which the outcome changes in kind. The most important is $R_0 = 1$, which separates infections that can invade from those that cannot.
  see: compartments/thm-threshold

effective reproduction number:
  indonesian: bilangan reproduksi efektif
  definition: The mean number of new infections that one case would cause in the population as it is now. In the SIR model it is $R_0 S/N$.
  see: compartments/sec-threshold

final size:
  indonesian: ukuran akhir epidemi
  definition: The number of people infected in the whole of an epidemic. As a proportion of the population, it is the attack rate.
  see: compartments/sec-final-size

attack rate:
  indonesian: angka serangan
  definition: The proportion of a population that is infected in the whole of an epidemic. Despite its name, it is not a rate per unit time.
  see: compartments/sec-final-size

herd immunity:
  indonesian: kekebalan kelompok
  also: [herd immunity threshold]
  definition: The protection that the immune give to the rest, by leaving too few susceptible for an outbreak to grow. In the SIR model it needs an immune proportion of at least $1 - 1/R_0$.
  see: compartments/sec-herd-immunity

overshoot:
  indonesian: kelebihan infeksi
  definition: The infections that happen after an epidemic has brought the population to herd immunity.
  see: compartments/sec-final-size

recruitment:
  indonesian: rekrutmen
  definition: The inflow of new people to a population, by birth or migration.
  see: compartments/exa-fatal

dimensionless:
  indonesian: tak berdimensi
  also: [nondimensionalisation]
  definition: Without units. To make a model dimensionless (nondimensionalisation), divide each variable, and time, by a scale with the same unit. Fewer parameters then remain.
  see: compartments/sec-dimensionless

Lipschitz condition:
  indonesian: syarat Lipschitz
  also: [Lipschitz]
  definition: The bound $\lvert f(x) - f(y) \rvert \le C \lvert x - y \rvert$, with one constant $C$ for all $x$ and $y$ in a region. It gives $x' = f(x)$ exactly one solution for each initial condition there.
  see: compartments/sec-positivity

Grönwall’s inequality:
  indonesian: ketaksamaan Grönwall
  definition: If $u' \le Cu$ for $t \ge 0$, with a constant $C$, then $u(t) \le u(0)\,e^{Ct}$. It turns a bound on a derivative into a bound on the function.
  see: compartments/sec-empty-box

positivity:
  indonesian: kepositifan solusi
  definition: The property that compartments which start at zero or above never become negative.
  see: compartments/thm-positivity

invariant region:
  indonesian: daerah invarian
  also: [positively invariant, invariant]
  definition: A set of states that no solution leaves once it is inside. Such a set is also called positively invariant.
  see: compartments/def-invariant

feasible region:
  indonesian: daerah fisibel
  definition: The invariant region $\Omega$ in which a model is studied. No compartment is negative there, and the total population is bounded.
  see: compartments/sec-ceiling

SIS model:
  indonesian: model SIS
  definition: The model in which recovery gives no immunity, so that the recovered are susceptible again at once.
  see: stability/sec-line

state:
  indonesian: keadaan
  definition: The list of the values of all a model’s variables at one time.
  see: stability/sec-equilibria

autonomous system:
  indonesian: sistem otonomus
  also: [autonomous]
  definition: A system $x' = f(x)$ whose rates depend on the state alone, and not on the time.
  see: stability/sec-equilibria

orbit:
  indonesian: orbit
  definition: The curve that a solution traces in the space of states.
  see: stability/sec-equilibria

equilibrium:
  indonesian: titik kesetimbangan (ekuilibrium)
  also: [equilibria]
  definition: A state at which every rate of change is zero, so that a solution that begins there stays there.
  see: stability/def-equilibrium

disease-free equilibrium:
  indonesian: titik kesetimbangan bebas penyakit
  also: [disease-free]
  definition: An equilibrium at which nobody is infected.
  see: stability/sec-phase-plane

endemic equilibrium:
  indonesian: titik kesetimbangan endemik
  also: [endemic, endemic equilibria]
  definition: An equilibrium at which the infection is present, so that new cases just replace those that end.
  see: stability/sec-phase-plane

stable:
  indonesian: stabil
  definition: Said of an equilibrium if solutions stay as close to it as we wish, provided that they start close enough.
  see: stability/def-stability

asymptotically stable:
  indonesian: stabil asimtotik
  also: [locally asymptotically stable]
  definition: Said of a stable equilibrium if every solution that starts close enough also tends to it. The word “locally” is often added.
  see: stability/def-stability

globally asymptotically stable:
  indonesian: stabil asimtotik global
  also: [globally stable]
  definition: Said of a stable equilibrium to which every solution in a stated region tends.
  see: stability/def-stability

unstable:
  indonesian: tidak stabil
  definition: 'Said of an equilibrium that is not stable: some solutions leave a fixed neighbourhood of it, however close they start.'
  see: stability/def-stability

phase line:
  indonesian: garis fase
  definition: The axis of a system with one variable, marked with its equilibria and with arrows that show which way the variable moves between them.
  see: stability/sec-line

phase plane:
  indonesian: bidang fase
  definition: The plane whose axes are the two variables of a system, so that each point is a state.
  see: stability/sec-phase-plane

phase portrait:
  indonesian: potret fase
  definition: A picture of a system’s equilibria and typical orbits.
  see: stability/sec-phase-plane

nullcline:
  indonesian: nullcline
  definition: A curve on which one variable does not change. Equilibria lie where the nullclines of all the variables meet.
  see: stability/sec-phase-plane

Jacobian:
  indonesian: matriks Jacobian
  also: [Jacobian matrix]
  definition: The matrix of the partial derivatives $\partial f_i/\partial x_j$ of a system $x' = f(x)$.
  see: stability/def-jacobian

linearisation:
  indonesian: linearisasi
  definition: The linear system $u' = Ju$, which small perturbations $u$ of an equilibrium nearly obey. Its eigenvalues decide stability, unless the largest real part is zero.
  see: stability/thm-linearisation

spectral abscissa:
  indonesian: absis spektral
  definition: The largest real part among the eigenvalues of a matrix $A$, written $s(A)$. An equilibrium is locally asymptotically stable if its Jacobian has $s(J) < 0$, and unstable if $s(J) > 0$.
  see: stability/sec-linearisation

Hartman–Grobman theorem:
  indonesian: teorema Hartman–Grobman
  definition: Near a hyperbolic equilibrium, a continuous change of coordinates turns the orbits of a system into those of its linearisation.
  see: stability/thm-hartman-grobman

eigenvalue:
  indonesian: nilai eigen
  definition: A number $\lambda$ with $Jv = \lambda v$ for some vector $v \ne 0$. For a Jacobian, its real part is a rate of growth, and its imaginary part an angular frequency.
  see: stability/sec-linearisation

characteristic polynomial:
  indonesian: polinomial karakteristik
  definition: 'The polynomial in $\lambda$ whose roots are the eigenvalues of a matrix: the determinant of $\lambda$ times the identity, minus the matrix.'
  see: stability/sec-linearisation

trace:
  indonesian: trace
  definition: The sum of the diagonal entries of a matrix, which is also the sum of its eigenvalues.
  see: stability/sec-trace-determinant

node:
  indonesian: titik simpul
  definition: An equilibrium whose eigenvalues are real and of one sign. Orbits approach it, or leave it, without circling.
  see: stability/sec-trace-determinant

focus:
  indonesian: titik spiral
  also: [foci]
  definition: An equilibrium in the plane with complex eigenvalues whose real part is not zero. Orbits spiral into it or out of it.
  see: stability/sec-trace-determinant

saddle:
  indonesian: titik pelana
  definition: An equilibrium that attracts in some directions and repels in others. It is unstable.
  see: stability/sec-trace-determinant

centre:
  indonesian: titik pusat
  definition: An equilibrium that is surrounded by closed orbits. In a linear system, its eigenvalues are purely imaginary.
  see: stability/sec-trace-determinant

basin of attraction:
  indonesian: daerah tarikan
  also: [basin]
  definition: The set of all initial conditions whose solutions tend to a given equilibrium or cycle.
  see: stability/sec-basins

stable manifold:
  indonesian: manifold stabil
  definition: The set of initial conditions whose solutions tend to a saddle. In the plane it is a curve, which often separates two basins of attraction.
  see: stability/sec-basins

unstable manifold:
  indonesian: manifold tidak stabil
  definition: The set of initial conditions whose solutions tend to a saddle when time goes backwards.
  see: stability/sec-basins

separatrix:
  indonesian: separatriks
  also: [separatrices]
  definition: A curve that separates initial conditions with different long-term behaviour. It is often the stable manifold of a saddle, between two basins of attraction.
  see: stability/sec-basins

Routh–Hurwitz criterion:
  indonesian: kriteria Routh–Hurwitz
  also: [Routh–Hurwitz, Hurwitz determinant]
  definition: A test of whether all the roots of a polynomial have negative real parts. It uses the signs of the Hurwitz determinants $H_1, H_2, \dots$, which are built from the coefficients.
  see: stability/thm-routh-hurwitz

positive definite:
  indonesian: definit positif
  also: [positive definite function]
  definition: Said of a function that is zero at one point, usually an equilibrium, and positive at all other points of a region round it.
  see: stability/sec-lyapunov

Lyapunov function:
  indonesian: fungsi Lyapunov
  definition: A function of the state that is positive definite about an equilibrium, and never increases along solutions. It proves stability without solving the equations.
  see: stability/thm-lyapunov

LaSalle’s invariance principle:
  indonesian: prinsip invarian LaSalle
  definition: If a function never increases along solutions in a closed, bounded invariant region, then they approach the largest invariant set on which its derivative is zero.
  see: stability/thm-lasalle

limit set:
  indonesian: himpunan limit
  also: [ω-limit set]
  definition: The set of states to which a solution comes arbitrarily close, again and again, as time tends to infinity. Its full name is the ω-limit set.
  see: stability/def-limit-set

limit cycle:
  indonesian: siklus limit
  also: [cycle]
  definition: A closed orbit with no other closed orbit very near it. A stable one is a lasting oscillation, to which solutions return after a small perturbation.
  see: stability/sec-cycles

trapping region:
  indonesian: daerah perangkap
  definition: A closed and bounded region that no solution leaves. In the plane, one that contains no equilibrium contains a cycle.
  see: stability/sec-cycles

Poincaré–Bendixson theorem:
  indonesian: teorema Poincaré–Bendixson
  definition: In the plane, a bounded solution whose ω-limit set contains no equilibrium is a closed orbit, or tends to one.
  see: stability/thm-poincare-bendixson

Bendixson–Dulac criterion:
  indonesian: kriteria Bendixson–Dulac
  definition: A test that excludes closed orbits from a region of the plane with no holes. The vector field, multiplied by some function, must have a divergence of one sign there.
  see: stability/thm-dulac

basic reproduction number:
  indonesian: bilangan reproduksi dasar
  definition: The mean number of new infections that one typical case causes, over the whole of its infection, in a population with no other infection. It is written $R_0$, and is the spectral radius of the next-generation matrix.
  see: reproduction-number/def-r0

generation:
  indonesian: generasi
  definition: The first cases are generation 0, the people whom they infect are generation 1, and so on.
  see: reproduction-number/sec-generations

generation time:
  indonesian: waktu generasi
  also: [generation interval]
  definition: The time from the infection of a case to the infection of a person whom that case infects. It is also called the generation interval.
  see: reproduction-number/sec-generation-time

serial interval:
  indonesian: interval serial
  definition: The time from the first symptoms of a case to the first symptoms of a person whom that case infects. It can be observed, and is used to estimate the generation time.
  see: reproduction-number/sec-generation-time

next-generation matrix:
  indonesian: matriks generasi selanjutnya
  definition: The matrix $K = FV^{-1}$. Its entry in row $i$ and column $j$ is the mean number of new cases of type $i$ that one new case of type $j$ causes.
  see: reproduction-number/sec-recipe

spectral radius:
  indonesian: radius spektral
  definition: The largest modulus among the eigenvalues of a matrix.
  see: reproduction-number/sec-generations

infected compartment:
  indonesian: kompartemen terinfeksi
  definition: A compartment whose members carry the infection, whether or not they can pass it on yet.
  see: reproduction-number/sec-recipe

new infection:
  indonesian: infeksi baru
  definition: A flow that makes a new case. A move from one infected compartment to another is not one.
  see: reproduction-number/sec-recipe

Metzler matrix:
  indonesian: matriks Metzler
  also: [Metzler matrices]
  definition: A square matrix with no negative entry off its diagonal.
  see: reproduction-number/lem-metzler

M-matrix:
  indonesian: matriks-M
  also: [M-matrices]
  definition: A square matrix with no positive entry off its diagonal is a non-singular M-matrix if all its eigenvalues have positive real parts. Its inverse then has no negative entry. The matrix $V$ in $FV^{-1}$ is one.
  see: reproduction-number/lem-metzler

route of infection:
  indonesian: jalur penularan
  also: [route]
  definition: One of several ways in which a case infects others, such as before and after the symptoms begin.
  see: reproduction-number/sec-routes

host:
  indonesian: pejamu
  definition: The person or animal in whom a disease is studied, as opposed to the vector that carries it.
  see: reproduction-number/sec-vector

vector:
  indonesian: vektor penyakit
  definition: An animal, such as a mosquito, that carries an infection from one host to another.
  see: reproduction-number/sec-vector

contact matrix:
  indonesian: matriks kontak
  definition: A table of the mean numbers of contacts that one person of each group has with each group, in unit time.
  see: groups-and-stages/def-contact-matrix

reciprocity:
  indonesian: resiprositas kontak
  definition: The condition that two groups count the same total number of contacts with each other, $N_i c_{ij} = N_j c_{ji}$.
  see: groups-and-stages/sec-contact-matrices

assortative mixing:
  indonesian: pencampuran asortatif
  definition: Mixing in which people meet members of their own group more often than they would by chance.
  see: groups-and-stages/sec-contact-matrices

proportionate mixing:
  indonesian: pencampuran proporsional
  definition: Mixing in which each group receives a part of everyone’s contacts in proportion to the total number of contacts that it makes.
  see: groups-and-stages/sec-core

core group:
  indonesian: kelompok inti
  definition: A small group with many contacts, which can keep an infection endemic in a much larger population.
  see: groups-and-stages/sec-core

coverage:
  indonesian: cakupan vaksinasi
  definition: The proportion of a group who are vaccinated.
  see: groups-and-stages/sec-whom-to-vaccinate

patch:
  indonesian: wilayah (patch)
  also: [patches]
  definition: One of several places in a model. People mix evenly within it, and travel links it to the others.
  see: groups-and-stages/sec-patches

type-reproduction number:
  indonesian: bilangan reproduksi tipe
  definition: The mean number of cases of one type that one case of that type causes, directly or through chains of cases of other types.
  see: groups-and-stages/def-type

reservoir:
  indonesian: reservoir infeksi
  definition: A group of hosts that can sustain an infection without any cases in the other groups.
  see: groups-and-stages/sec-type-reproduction

mean age at infection:
  indonesian: rata-rata usia saat terinfeksi
  definition: The average age at which people catch an endemic infection. It is lower when the force of infection is higher.
  see: groups-and-stages/sec-age

strain:
  indonesian: strain
  definition: One of several variants of a virus, bacterium or other cause of disease.
  see: groups-and-stages/sec-two-strains

competitive exclusion:
  indonesian: eksklusi kompetitif
  definition: The removal of one strain by another that competes with it for the same susceptible people.
  see: groups-and-stages/sec-two-strains

invasion number:
  indonesian: bilangan reproduksi invasi
  also: [invasion reproduction number]
  definition: The reproduction number of a rare strain, at the equilibrium where only another strain is present.
  see: groups-and-stages/def-invasion

superinfection:
  indonesian: superinfeksi
  definition: The infection of a host who already carries another strain. In our model the new strain replaces the old one.
  see: groups-and-stages/sec-invasion

coexistence:
  indonesian: koeksistensi
  definition: The lasting presence of two or more strains in one population.
  see: groups-and-stages/sec-invasion

linear chain trick:
  indonesian: teknik rantai linear
  also: [method of stages]
  definition: The division of a compartment into equal stages in a row, to make the time spent in it less variable.
  see: groups-and-stages/sec-stages

Erlang distribution:
  indonesian: distribusi Erlang
  definition: The distribution of a sum of $n$ independent exponential times with the same mean. It is a gamma distribution whose shape is a whole number.
  see: groups-and-stages/prop-erlang

renewal equation:
  indonesian: persamaan pembaruan
  definition: An equation that gives the present incidence as an integral over the past incidence, weighted by how infectious those cases now are.
  see: groups-and-stages/sec-generation-interval

Euler–Lotka equation:
  indonesian: persamaan Euler–Lotka
  definition: The equation that links the growth rate of an outbreak to its reproduction number, through the distribution of the generation time.
  see: groups-and-stages/sec-generation-interval

delay differential equation:
  indonesian: persamaan diferensial tundaan
  definition: An equation in which the present rate of change depends on the state at an earlier time.
  see: groups-and-stages/sec-delay

sensitivity index:
  indonesian: indeks sensitivitas
  also: [normalised forward sensitivity index, normalised sensitivity index, elasticity]
  definition: The relative change in an output $y$ per relative change in a parameter $p$, which is $(p/y)\,\partial y/\partial p$. In full it is the normalised forward sensitivity index, and it is also called an elasticity.
  see: sensitivity/def-index

sensitivity equation:
  indonesian: persamaan sensitivitas
  definition: The linear differential equation that the derivative of a solution with respect to a parameter obeys.
  see: sensitivity/sec-run

local sensitivity:
  indonesian: sensitivitas lokal
  definition: How an output responds to small changes, one parameter at a time, at one set of values.
  see: sensitivity/sec-limits

global sensitivity:
  indonesian: sensitivitas global
  definition: How an output responds when all the parameters vary together, over their whole ranges.
  see: sensitivity/sec-global

Latin hypercube sample:
  indonesian: sampel hiperkubus Latin
  also: [Latin hypercube]
  definition: A random sample of $n$ points in which the range of each parameter is cut into $n$ equally likely parts, and each part is used exactly once.
  see: sensitivity/def-hypercube

Spearman’s rank correlation:
  indonesian: korelasi peringkat Spearman
  also: [rank correlation]
  definition: The correlation between the ranks of two lists of numbers. It is 1 if the lists have the same order, and $-1$ if they have opposite orders.
  see: sensitivity/sec-prcc

partial rank correlation:
  indonesian: korelasi peringkat parsial
  also: [partial rank correlation coefficient, PRCC]
  definition: The correlation between the ranks of a parameter and of an output, after the linear effects of the other parameters’ ranks are removed from both.
  see: sensitivity/def-prcc

bifurcation:
  indonesian: bifurkasi
  definition: A change in the number or the stability of equilibria or cycles, as a parameter passes a certain value.
  see: bifurcations/def-bifurcation

bifurcation diagram:
  indonesian: diagram bifurkasi
  also: [branch, branches]
  definition: A plot of the equilibria against a parameter. Each curve is a branch, drawn solid where it is stable and dashed where it is not.
  see: bifurcations/sec-diagram

hyperbolic:
  indonesian: hiperbolik
  definition: Said of an equilibrium with no eigenvalue on the imaginary axis. A small change in a parameter cannot remove it, or change its stability.
  see: stability/sec-linearisation

normal form:
  indonesian: bentuk normal
  definition: The simplest equation that shows a given kind of bifurcation.
  see: bifurcations/sec-transcritical

transcritical bifurcation:
  indonesian: bifurkasi transkritikal
  definition: A bifurcation in which two branches of equilibria cross and exchange stability. It is what usually happens at $R_0 = 1$.
  see: bifurcations/sec-transcritical

fold:
  indonesian: bifurkasi fold (pelana-simpul)
  also: [saddle-node bifurcation]
  definition: A bifurcation in which two equilibria meet and vanish. It is also called a saddle-node bifurcation.
  see: bifurcations/sec-fold

pitchfork bifurcation:
  indonesian: bifurkasi pitchfork
  also: [pitchfork]
  definition: A bifurcation in which an equilibrium changes stability and two others branch from it, one on each side. It is typical of systems with a symmetry.
  see: bifurcations/sec-pitchfork

forward bifurcation:
  indonesian: bifurkasi maju
  definition: A transcritical bifurcation at $R_0 = 1$ whose nearby endemic equilibria have $R_0 > 1$.
  see: bifurcations/def-direction

backward bifurcation:
  indonesian: bifurkasi mundur
  definition: A transcritical bifurcation at $R_0 = 1$ whose nearby endemic equilibria have $R_0 < 1$. Bringing $R_0$ just below 1 may then fail to end the disease.
  see: bifurcations/def-direction

bistable:
  indonesian: bistabil
  also: [bistability]
  definition: Said of a system with two stable states, so that the initial condition decides which is reached.
  see: bifurcations/sec-direction

Descartes’ rule of signs:
  indonesian: aturan tanda Descartes
  definition: The number of positive roots of a real polynomial equals the number of changes of sign in its coefficients, or is smaller by an even number.
  see: bifurcations/sec-quadratic

centre manifold:
  indonesian: manifold pusat
  definition: An invariant curve or surface through an equilibrium, tangent to the directions whose eigenvalues have zero real part. The slow motion along it decides the kind of bifurcation.
  see: bifurcations/sec-centre-manifold

hysteresis:
  indonesian: histeresis
  definition: 'The dependence of a state on its history: restoring a parameter does not restore the state.'
  see: bifurcations/sec-hysteresis

Hopf bifurcation:
  indonesian: bifurkasi Hopf
  also: [Hopf point]
  definition: A bifurcation in which a pair of complex eigenvalues crosses the imaginary axis, and a cycle grows out of the equilibrium.
  see: bifurcations/thm-hopf

supercritical:
  indonesian: superkritikal
  definition: Said of a Hopf bifurcation whose small cycle is stable, and surrounds the unstable equilibrium. Also said of a pitchfork whose two outer equilibria are stable.
  see: bifurcations/sec-hopf

subcritical:
  indonesian: subkritikal
  definition: Said of a Hopf bifurcation whose small cycle is unstable, and surrounds the stable equilibrium. Also said of a pitchfork whose two outer equilibria are unstable.
  see: bifurcations/sec-hopf

first Lyapunov coefficient:
  indonesian: koefisien Lyapunov pertama
  definition: The number whose sign tells a supercritical Hopf bifurcation (negative) from a subcritical one (positive).
  see: bifurcations/sec-lyapunov-coefficient

homoclinic orbit:
  indonesian: orbit homoklinik
  definition: An orbit that leaves a saddle and returns to the same saddle. A cycle can end in one, as its period grows without bound.
  see: bifurcations/sec-saddle-loop

fold of cycles:
  indonesian: bifurkasi fold siklus limit
  definition: A bifurcation in which two limit cycles meet and vanish. In the plane, one of them is stable and the other unstable.
  see: bifurcations/sec-cycle-fold

lockdown:
  indonesian: karantina wilayah
  definition: A period in which contacts between people are restricted, to lower transmission.
  see: seasons/sec-lockdown

impulsive differential equation:
  indonesian: persamaan diferensial impulsif
  definition: A differential equation whose state also jumps at given times.
  see: seasons/sec-campaign

pulse vaccination:
  indonesian: vaksinasi berkala (pulse)
  definition: Vaccination in short campaigns that are repeated at equal intervals.
  see: seasons/sec-pulses

periodic solution:
  indonesian: solusi periodik
  definition: A solution that repeats itself after a fixed time, its period.
  see: seasons/sec-sawtooth

seasonal forcing:
  indonesian: pemaksaan musiman
  definition: A periodic change in a rate of a model, caused from outside it, as by school terms or rain.
  see: seasons/sec-resonance

natural period:
  indonesian: periode alami
  definition: The period with which a system oscillates after a small perturbation, when nothing forces it.
  see: seasons/sec-linear

resonance:
  indonesian: resonansi
  definition: A large response to a periodic force whose period is near the natural period.
  see: seasons/sec-gain

period map:
  indonesian: pemetaan Poincaré
  also: [Poincaré map, stroboscopic map]
  definition: The function that takes the state of a periodic model to its state one period later.
  see: seasons/sec-doubling

fixed point:
  indonesian: titik tetap
  definition: A point that a function takes to itself. A fixed point of the period map is a periodic solution.
  see: seasons/sec-doubling

period-doubling bifurcation:
  indonesian: bifurkasi penggandaan periode
  also: [period doubling]
  definition: A bifurcation in which a Floquet multiplier passes $-1$, and a solution with twice the period branches off.
  see: seasons/sec-doubling

chaos:
  indonesian: chaos
  definition: Bounded behaviour of a deterministic model that never repeats, and in which nearby solutions separate exponentially.
  see: seasons/sec-doubling

monodromy matrix:
  indonesian: matriks monodromi
  definition: The matrix by which one period multiplies a small perturbation of a periodic solution.
  see: seasons/def-multipliers

Floquet multiplier:
  indonesian: pengali Floquet
  definition: An eigenvalue of the monodromy matrix. A periodic solution of a forced model is stable if every multiplier has a modulus below 1.
  see: seasons/def-multipliers

periodic reproduction number:
  indonesian: bilangan reproduksi dasar periodik
  definition: The basic reproduction number of a model with periodic rates. It is the number by which transmission must be divided for a small outbreak neither to grow nor to shrink over one period.
  see: seasons/def-periodic-r0

continuation:
  indonesian: kontinuasi numerik
  also: [pseudo-arclength continuation]
  definition: Following a branch by small steps, each predicted along the tangent and corrected by Newton’s method. The pseudo-arclength form measures steps along the branch, and so can pass a fold.
  see: bifurcations/sec-continuation

neutral saddle:
  indonesian: titik pelana netral
  definition: A saddle with two real eigenvalues that add up to zero. It can be mistaken for a Hopf point, but it is no bifurcation.
  see: bifurcations/sec-exercises

Euler’s method:
  indonesian: metode Euler
  definition: 'The numerical method that follows the slope at the start of each step: $x_{n+1} = x_n + h f(x_n)$. Its order is 1.'
  see: numerical-methods/def-euler

Heun’s method:
  indonesian: metode Heun
  definition: The numerical method that averages the slopes at the start of a step and at the end that Euler’s method predicts. Its order is 2.
  see: numerical-methods/def-heun

Runge–Kutta method:
  indonesian: metode Runge–Kutta
  also: [RK4]
  definition: A numerical method that takes each step along a weighted mean of several slopes, called stages. The classical one, RK4, has four stages and order 4.
  see: numerical-methods/sec-rk4

step size:
  indonesian: ukuran langkah
  definition: The time $h$ from one computed point of a solution to the next.
  see: numerical-methods/sec-euler

order of a method:
  indonesian: orde metode
  also: [order]
  definition: The power $q$ for which the global error at a fixed time shrinks like $h^q$ as the step size $h$ tends to zero.
  see: numerical-methods/def-order

adaptive step:
  indonesian: langkah adaptif
  definition: A step whose size the method chooses for itself, to keep an estimate of its error within a tolerance.
  see: numerical-methods/sec-adaptive

stiffness:
  indonesian: kekakuan
  also: [stiff]
  definition: The presence of a very fast decay beside a slow change. It forces an explicit method to take very short steps, even where the solution changes slowly.
  see: numerical-methods/def-stiff

local error:
  indonesian: galat lokal
  definition: The error that a numerical method makes in one step that begins on the exact solution. Its full name is the local truncation error.
  see: numerical-methods/sec-euler

truncation error:
  indonesian: galat pemotongan
  definition: The error that a numerical method makes because it matches only the first terms of the solution’s Taylor series. It is distinct from rounding error, and shrinks with the step size.
  see: numerical-methods/sec-euler

Richardson extrapolation:
  indonesian: ekstrapolasi Richardson
  definition: Combining the results of two step sizes so that the leading term of the error cancels.
  see: numerical-methods/sec-halving

global error:
  indonesian: galat global
  definition: The difference between a numerical solution and the exact one, after all the steps up to a given time.
  see: numerical-methods/sec-euler

tolerance:
  indonesian: toleransi
  definition: The greatest estimated error that an adaptive method accepts in one step.
  see: numerical-methods/sec-adaptive

implicit method:
  indonesian: metode implisit
  also: [implicit]
  definition: A numerical method that must solve an equation for each new point, as the backward Euler method does. An explicit method computes it directly.
  see: numerical-methods/sec-stiffness

A-stable:
  indonesian: stabil-A
  also: [A-stability]
  definition: Said of a numerical method whose solution of $x' = \lambda x$ tends to zero for every step size, whenever $\lambda$ has a negative real part. The backward Euler method is A-stable, and no explicit Runge–Kutta method is.
  see: numerical-methods/sec-stiffness

nonstandard finite-difference scheme:
  indonesian: skema beda hingga tak standar
  definition: A numerical method, in the style of Mickens, that is built for one model so as to keep a property such as positivity at every step size. It may take one factor of a flow at the old time and another at the new.
  see: numerical-methods/sec-negative

control:
  indonesian: kontrol
  definition: A parameter that may be chosen anew at each time, between bounds, such as a rate of vaccination.
  see: optimal-control/sec-problem

optimal control:
  indonesian: kontrol optimal
  definition: A control whose cost is no greater than that of any other admissible control.
  see: optimal-control/def-problem

objective functional:
  indonesian: fungsional objektif
  definition: 'The cost $J$ of a control: the integral of a running cost, plus any terminal cost.'
  see: optimal-control/def-problem

horizon:
  indonesian: horizon waktu
  definition: The final time $t_f$ of a control problem. What happens after it counts only through the terminal cost.
  see: optimal-control/sec-problem

Hamiltonian:
  indonesian: fungsi Hamilton
  definition: The running cost, plus the rate of each compartment times its adjoint. It is the present and the future cost that arise per unit time.
  see: optimal-control/def-hamiltonian

adjoint:
  indonesian: variabel adjoin
  definition: 'The price $\lambda_i(t)$ of a compartment: the rise in the remaining cost for each unit that is added to it at the time $t$.'
  also: [costate]
  see: optimal-control/def-hamiltonian

transversality condition:
  indonesian: syarat transversalitas
  definition: The value of an adjoint at the horizon. It is the derivative of the terminal cost, and zero if there is none.
  see: optimal-control/def-hamiltonian

Pontryagin’s principle:
  indonesian: prinsip minimum Pontryagin
  definition: An optimal control minimises the Hamiltonian at each time. The condition is necessary, but in general not sufficient.
  see: optimal-control/thm-pontryagin

optimality system:
  indonesian: sistem optimalitas
  definition: The equations of the state and of the adjoint, with their initial and final conditions and the formula of the control.
  see: optimal-control/sec-principle

switching function:
  indonesian: fungsi switching
  definition: The derivative of the Hamiltonian by a control in which it is linear. Its sign says at which bound the control is.
  see: optimal-control/sec-linear

bang-bang control:
  indonesian: kontrol bang-bang
  definition: A control that is always at one of its bounds, and jumps between them.
  see: optimal-control/sec-linear

singular arc:
  indonesian: busur singular
  definition: A part of a solution on which the switching function stays at zero, so that the control may lie between its bounds.
  see: optimal-control/sec-singular

forward–backward sweep:
  indonesian: metode sweep maju-mundur
  definition: A method for the optimality system. It solves for the state forwards and the adjoint backwards, improves the control, and repeats.
  see: optimal-control/sec-sweep

cases averted:
  indonesian: kasus yang dicegah
  definition: The number of new infections without a strategy, minus the number with it.
  see: optimal-control/sec-strategies

incremental cost-effectiveness ratio:
  indonesian: rasio inkremental efektivitas biaya
  definition: The extra spending of one strategy over another, divided by the extra cases that it averts.
  also: [ICER]
  see: optimal-control/def-icer

dominated:
  indonesian: terdominasi
  definition: Said of a strategy when another averts at least as many cases and spends less.
  see: optimal-control/sec-strategies

waning:
  indonesian: penurunan kekebalan
  also: [wanes]
  definition: The loss of immunity with time, whether it came from a vaccine or from an infection.
  see: vaccination-and-treatment/sec-assumptions

leaky vaccine:
  indonesian: vaksin tidak sempurna (leaky)
  also: [leaky]
  definition: A vaccine that lowers the rate at which each vaccinated person is infected, but not to zero.
  see: vaccination-and-treatment/sec-assumptions

reduced system:
  indonesian: sistem tereduksi
  definition: A model with one variable removed, by using a total that is constant or tends to a constant.
  see: vaccination-and-treatment/sec-reduction

Bogdanov–Takens point:
  indonesian: titik Bogdanov–Takens
  definition: A point in a plane of two parameters where curves of folds, Hopf points and homoclinic orbits meet. The Jacobian has a double zero eigenvalue there.
  see: nonlinear-incidence/sec-plane

Bautin point:
  indonesian: titik Bautin
  definition: A point on a curve of Hopf bifurcations where the first Lyapunov coefficient changes sign. The bifurcation is supercritical on one side of it and subcritical on the other.
  see: nonlinear-incidence/sec-plane

deterministic:
  indonesian: deterministik
  definition: Said of a model in which one initial condition has exactly one future, as with differential equations.
  see: chance/sec-events

stochastic:
  indonesian: stokastik
  definition: Said of a model in which one initial condition has many possible futures, each with a probability.
  see: chance/sec-events

Markov chain:
  indonesian: rantai Markov
  definition: A stochastic model whose probabilities for the future depend only on its present state. In the chain of an epidemic model, each flow is an event that moves one individual.
  see: chance/def-chain

realisation:
  indonesian: realisasi
  definition: One possible history of a stochastic model. It is also called a sample path.
  see: chance/sec-events

conditional probability:
  indonesian: peluang bersyarat
  definition: The probability of $A$ when $B$ is known to have happened, $\Pr(A \mid B) = \Pr(A \text{ and } B)/\Pr(B)$.
  see: chance/sec-events

probability density:
  indonesian: fungsi kepadatan peluang
  definition: A function whose integral over an interval is the probability that a random quantity lies in that interval.
  see: chance/sec-direct

exponential distribution:
  indonesian: distribusi eksponensial
  definition: The distribution of the waiting time for an event that has a constant rate $a$. The time exceeds $t$ with probability $e^{-at}$, and its mean is $1/a$.
  see: chance/prop-next-event

direct method:
  indonesian: metode langsung Gillespie
  definition: Gillespie’s exact way to simulate a Markov chain, also called the Gillespie algorithm. It draws the waiting time for the next event, and then which event that is.
  see: chance/sec-direct

seed:
  indonesian: benih acak
  definition: The number from which a computer’s random numbers are generated. The same seed gives the same realisations.
  see: chance/sec-direct

Poisson distribution:
  indonesian: distribusi Poisson
  definition: The distribution of the number of events in a fixed time, when they come independently at a constant rate. Its variance equals its mean.
  see: chance/sec-limit

tau-leaping:
  indonesian: metode tau-leaping
  definition: An approximate way to simulate a Markov chain, which holds the rates fixed for a short time and draws all the events of that time at once.
  see: chance/sec-leaping

minor outbreak:
  indonesian: wabah kecil
  definition: An outbreak that ends after a few cases, however large the population.
  see: chance/sec-final-size

major outbreak:
  indonesian: wabah besar
  definition: An outbreak that escapes early extinction, and reaches a definite proportion of the population.
  see: chance/sec-final-size

branching process:
  indonesian: proses percabangan
  definition: A stochastic model whose individuals multiply and die independently of one another. It describes an outbreak while the cases are few.
  see: chance/sec-extinction

absorbing state:
  indonesian: keadaan penyerap
  definition: A state, or a set of states, that a Markov chain can never leave.
  see: chance/sec-fade-out

fade-out:
  indonesian: kepunahan stokastik
  definition: The loss of an established infection by chance, although $R_0 > 1$.
  see: chance/sec-fade-out

critical community size:
  indonesian: ukuran komunitas kritis
  definition: The size of population below which an infection is likely to fade out within a given time, unless it is brought in again.
  see: chance/sec-fade-out

Levenberg–Marquardt method:
  indonesian: metode Levenberg–Marquardt
  definition: A way to minimise a sum of squares. It takes the steps of the Gauss–Newton method, shortened by damping until they lower the sum.
  see: fitting/sec-marquardt

overdispersion:
  indonesian: overdispersi
  definition: A greater variance in counts than the Poisson distribution allows.
  see: fitting/sec-residuals

degrees of freedom:
  indonesian: derajat bebas
  definition: The number of observations minus the number of values that were fitted.
  see: fitting/sec-errors

delta method:
  indonesian: metode delta
  definition: Finding the standard error of a function of the estimates from its gradient and their covariance matrix.
  see: fitting/sec-band

residual:
  indonesian: sisaan
  definition: An observation minus the value that a model gives for it.
  see: fitting/sec-least-squares

least squares:
  indonesian: kuadrat terkecil
  definition: Choosing a model’s unknown values so that the sum of the squared residuals is least.
  see: fitting/sec-least-squares

likelihood:
  indonesian: fungsi likelihood
  definition: The probability, or its density, that a model gives to the data that were seen, as a function of the model’s unknown values.
  see: fitting/sec-least-squares

normal distribution:
  indonesian: distribusi normal
  definition: The bell-shaped distribution that a sum of many small independent errors has, approximately. About 95% of it lies within 1.96 standard deviations of its mean.
  see: fitting/sec-least-squares

deviance:
  indonesian: devians
  definition: Twice the amount by which a model’s log-likelihood falls short of that of a perfect fit.
  see: fitting/sec-residuals

standard error:
  indonesian: galat baku
  definition: The standard deviation that an estimate would show if the data were collected many times.
  see: fitting/sec-errors

covariance matrix:
  indonesian: matriks kovarians
  definition: The matrix whose entries are the means of the products of two random quantities’ deviations from their own means. Its diagonal holds their variances.
  see: fitting/sec-errors

confidence interval:
  indonesian: selang kepercayaan
  definition: An interval computed from data by a rule that includes the true value in a stated proportion, such as 95%, of all repetitions.
  see: fitting/sec-errors

profile:
  indonesian: profil likelihood
  definition: The least misfit that can be reached with one quantity held at a given value, as a function of that value.
  see: fitting/sec-profiles

identifiability:
  indonesian: keteridentifikasian
  definition: Whether the unknown values of a model can be determined from what is observed.
  see: fitting/sec-identifiability
