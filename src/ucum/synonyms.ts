// The codes of UCUM 2.2 that name a unit of the catalogue, in the catalogue's notation. The Unified Code for Units of
// Measure is the work of the Regenstrief Institute: https://ucum.org. Only its codes are here; the sizes are ours.
//
// A star marks a metric code, which takes prefixes. A code that has its prefix already, such as cP, is listed where we
// have a unit of its own for it. Where two codes name one unit, `toUCUM` writes the first.

/** Each line is a code and our unit for it. The headings are for the reader. */
export const SYNONYMS = `
numbers:
 10* = 10
 10^ = 10
 % = %
 [ppth] = permille
 [ppm] = ppm
 [ppb] = ppb
 [pptr] = part_per_trillion
angles:
 *rad = rad
 *sr = sr
 deg = deg
 ' = arcmin
 '' = arcsec
 gon = gon
 circ = rev
time:
 *s = s
 min = min
 h = h
 d = day
 wk = week
 mo = month
 mo_j = month
 a = year
 a_j = year
 a_g = gregorian_year
 a_t = tropical_year
 *Hz = Hz
length:
 *m = m
 Ao = angstrom
 AU = au
 *[ly] = ly
 *pc = pc
 [mil_i] = mil
 [pnt] = point
 [pca] = pica
 [in_i] = in
 [hd_i] = hand
 [ft_i] = ft
 [yd_i] = yd
 [fth_i] = fathom
 [mi_i] = mi
 [nmi_i] = nmi
 [ft_us] = survey_foot
 [mi_us] = survey_mile
 *Ky = kayser
 [diop] = diopter
area:
 *ar = are
 har = ha
 b = barn
 [cml_i] = cmil
 [sin_i] = in^2
 [sft_i] = ft^2
 [syd_i] = yd^2
 [smi_us] = survey_mile^2
volume:
 *L = L
 *l = L
 *st = stere
 [cin_i] = in^3
 [cft_i] = ft^3
 [cyd_i] = yd^3
 [bf_i] = board_foot
 [cr_i] = cord
 [crd_us] = cord
 [min_us] = minim
 [fdr_us] = fl_dr
 [tsp_us] = tsp
 [tbs_us] = tbsp
 [foz_us] = fl_oz
 [gil_us] = gill
 [cup_us] = cup
 [pt_us] = pt
 [qt_us] = qt
 [gal_us] = gal
 [bbl_us] = bbl
 [dpt_us] = dry_pint
 [dqt_us] = dry_quart
 [pk_us] = peck
 [bu_us] = bushel
 [foz_br] = imp_fl_oz
 [gil_br] = imperial_gill
 [pt_br] = imp_pt
 [qt_br] = imp_qt
 [gal_br] = imp_gal
mass:
 *g = g
 *t = t
 kt = kilotonne
 Mt = Mt
 Gt = Gt
 *u = Da
 *[m_e] = electron_mass
 [car_m] = carat
 [gr] = grain
 [dr_av] = dram
 [oz_av] = oz
 [lb_av] = lb
 [stone_av] = stone
 [scwt_av] = short_hundredweight
 [lcwt_av] = long_hundredweight
 [ston_av] = short_ton
 [lton_av] = long_ton
 [pwt_tr] = dwt
 [oz_tr] = ozt
 [oz_ap] = ozt
 [lb_tr] = troy_pound
 [lb_ap] = troy_pound
 *tex = tex
 [den] = denier
mechanics:
 [kn_i] = knot
 *Gal = Gal
 *[g] = g_n
 *N = N
 *dyn = dyn
 *gf = gf
 kgf = kgf
 [lbf_av] = lbf
 *P = poise
 cP = cP
 *St = St
 cSt = cSt
pressure:
 *Pa = Pa
 *bar = bar
 atm = atm
 att = at
 [psi] = psi
 mm[Hg] = mmHg
 cm[Hg] = cmHg
 [in_i'Hg] = inHg
 *m[H2O] = mH2O
 mm[H2O] = mmH2O
 cm[H2O] = cmH2O
 [in_i'H2O] = inH2O
heat and energy:
 *K = K
 *Cel = degC
 [degR] = degR
 [degF] = degF
 *J = J
 *eV = eV
 *erg = erg
 *cal = cal
 *cal_th = cal
 *cal_IT = cal_IT
 [Cal] = Cal
 [Btu_IT] = Btu
 [Btu_th] = Btu_th
 [Btu] = Btu_th
 *W = W
 [HP] = hp
electromagnetism:
 *A = A
 *Bi = biot
 *Gb = gilbert
 *C = C
 *[e] = elementary_charge
 *V = V
 *F = F
 *Ohm = ohm
 *S = S
 *mho = mho
 *Wb = Wb
 *Mx = Mx
 *T = T
 *G = gauss
 *H = H
 *Oe = Oe
radiation:
 *cd = cd
 *lm = lm
 *lx = lx
 *sb = sb
 *Lmb = lambert
 *Bq = Bq
 *Ci = Ci
 *Gy = Gy
 *RAD = rad_dose
 *Sv = Sv
 *REM = rem
 *R = roentgen
chemistry:
 *mol = mol
 *eq = Eq
 *osm = Osm
 *kat = kat
 *U = U
 *[IU] = IU
 *[iU] = IU
 *g% = g/dL
 [pH] = pH
information:
 *bit = bit
 *By = byte
 *Bd = Bd
gains and levels:
 *Np = Np
 *B = bel
 dB = dB
 dB[W] = dBW
 dB[V] = dBV
 dB[mV] = dBmV
 dB[uV] = dBuV
 dB[SPL] = dBSPL
`;
