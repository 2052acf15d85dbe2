# The words of content/bibliography.yaml, from English to Indonesian. Titles of works stay.

# Notes
As cited by Wilda (2019).: Sebagaimana dikutip oleh Wilda (2019).
Our copy gives no year.: Salinan kami tidak mencantumkan tahun.
The counts used here come from the R package MultiBD.: Cacahan yang dipakai di sini berasal dari paket R MultiBD.
The counts used here were read off its figure by de Vries et al. (2006), and come from the R package outbreaks.: Cacahan yang dipakai di sini dibaca dari gambarnya oleh de Vries dkk. (2006), dan berasal dari paket R outbreaks.
With 11 further authors.: Bersama 11 penulis lain.
With 14 further authors.: Bersama 14 penulis lain.
With 19 further authors.: Bersama 19 penulis lain.
With four further authors.: Bersama empat penulis lain.

# What a work is
Master’s thesis: Tesis
Undergraduate thesis: Skripsi
Preprint: Pracetak
Preprint, version 2: Pracetak, versi 2
Second edition: Edisi kedua
The SciPy reference manual: Manual rujukan SciPy
The file Eyam.csv among the examples of the Python package victoriaepi: Berkas Eyam.csv di antara contoh paket Python victoriaepi

# Authors
Anonymous: Anonim
