# The words of content/book.yaml. What is left out here is taken from there.
subtitle: Kuliah model epidemi
authors: Para kontributor Threshold
parts:
  - Dasar-dasar
  - Lima penelitian
  - Dari model ke wabah
  - Musim, kontrol, dan struktur
tools:
  - title: Meja Kerja
    description: Tempel persamaan model Anda sendiri, lalu baca seluruh analisisnya beserta uraian penurunannya.
