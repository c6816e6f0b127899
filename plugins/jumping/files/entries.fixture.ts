// An invented show in the layout of the FFE's entries.

const pair = (number, licence, rider, sire, horse, more = '') =>
  `<engagement dossard="${number}" ${more}>
    <cavalier lic="${licence}" nom="${rider}" prenom="Léa" dnaiss="2001-02-03" club="7700001" nom_club="Écurie du Val" categorie="Senior"/>
    <equide sire="${sire}" nom="${horse}" dnaiss="2016-04-01" race="SF" robe="Bai" sexe="Jument" proprietaire="Haras &amp; Cie">
      <pere nom="Torello"/><mere nom="Velina"><pere nom="Galando"/></mere>
    </equide>
  </engagement>`;

export const FFE_ENTRIES = `<?xml version="1.0" encoding="UTF-8"?>
<message><concours num="203077001" nom="Concours d’été" date_debut="2030-06-21" date_fin="22/06/2030">
<organisateur num="1" nom="Écurie du Val"/>
<epreuve num="1" nom_categorie="Amateur 2" date="2030-06-21" heure_debut="09:00:00" discipline="01" code_bareme="238" nom_bareme="A barrage" dotation_epreuve="450,00">
  <profil><officiels><officiel licence="0123456Z" nom="Chêne" prenom="Anne" code_fonction="PDTJ"/></officiels></profil>
  ${pair(1, '1000001A', 'Aulne', '16000001X', 'Quinessa')}
  ${pair(2, '1000001A', 'AULNE', '16000002Y', 'Darique')}
  ${pair(3, '1000002B', 'Frêne', '16000001X', 'Quinessa', 'terrain="true"')}
  <engagement dossard="4" hors_classement="1"/>
</epreuve>
<epreuve num="2" nom_categorie="Amateur 1" discipline="01" code_bareme="238" nom_bareme="A barrage">
  ${pair(1, '1000001A', 'Aulne', '16000002Y', 'Darique')}
</epreuve>
<epreuve num="3" nom_categorie="Dressage" discipline="02"/>
</concours></message>`;
