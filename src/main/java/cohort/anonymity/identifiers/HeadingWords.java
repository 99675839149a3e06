package cohort.anonymity.identifiers;

import java.util.Set;

/** The words of column names, by what they say of the cells below them. */
final class HeadingWords {
  /** These name a person, whatever stands beside them. */
  static final Set<String> PERSONAL_NAME =
      Words.setOf(
          """
          surname forename firstname lastname fullname givenname familyname middlename nickname maiden
          fname lname initials alias signature username login vorname nachname familienname geburtsname
          prénom patronyme apellido apellidos cognome sobrenome apelido voornaam achternaam imię nazwisko
          фамилия отчество фио прізвище příjmení efternamn förnamn etternavn fornavn sukunimi etunimi
          initialen initiales iniciales iniziali namenskürzel handzeichen paraphe soyad soyadı 姓名 氏名 名字 姓氏 姓 苗字 フリガナ 성명
          """);

  /** These name a person unless a thing stands beside them, as in "city name". */
  static final Set<String> NAME =
      Words.setOf(
          """
          kürzel kuerzel name names nm nom nombre nome naam nazwa имя jméno namn navn nimi isim όνομα اسم الاسم שם 名前 名 이름
          """);

  static final Set<String> PERSON =
      Words.setOf(
          """
          patient customer client doctor physician surgeon nurse employee person user member owner
          student pupil teacher author manager supervisor contact driver guest tenant applicant candidate
          respondent participant subject recipient sender buyer seller agent spouse mother father parent
          guardian child kin holder beneficiary passenger resident donor victim suspect witness staff
          assignee salesperson caregiver therapist clinician gp who by cust emp pat kunde kunden
          bearbeiter bearbeiterin sachbearbeiter sachbearbeiterin ersteller erfasser betreuer prüfer
          berater verantwortlicher editor creator reviewer approver interviewer rédacteur gestionnaire
          patienten patientin arzt mitarbeiter benutzer mitglied schüler ansprechpartner médecin employé
          utilisateur personne paciente cliente médico empleado usuario persona paziente dipendente utente
          funcionário pessoa klant arts medewerker pacjent pacjenta klient klienta lekarz pracownik
          пациент пациента клиент клиента врач сотрудник 患者 客户 顧客 医生 医師 员工 用户 担当者 환자 고객
          """);

  static final Set<String> ADDRESS =
      Words.setOf(
          """
          address addr street adresse anschrift straße hausnummer rue dirección domicilio calle indirizzo
          endereço morada rua adres straat ulica адрес улица 地址 住址 住所 주소
          """);

  static final Set<String> EMAIL = Words.setOf("email mail courriel correo почта 邮箱 邮件 メール 이메일");

  static final Set<String> TELEPHONE =
      Words.setOf(
          """
          phone telephone tel mobile cellphone fax msisdn whatsapp telefon handy rufnummer teléfono móvil
          celular cellulare telefone telemóvel telefoon telefonu телефон телефона 电话 手机 電話 携帯 전화
          """);

  /** These are issued to one person or to one device. */
  static final Set<String> PERSONAL_CODE =
      Words.setOf(
          """
          ssn sin nino nhs mrn npi tin iban passport uuid guid imei vin ip url password token plate pesel
          bsn cpf dni nif nie curp nir ahv svnr aadhaar fiscale reisepass ausweis kennzeichen passeport
          badge pnr matrikel matricola personeelsnummer
          pasaporte passaporto matricule matrícula снилс инн паспорт twitter instagram handle 身份证 护照 マイナンバー
          """);

  static final Set<String> ID =
      Words.setOf(
          "id ids identifier uid pid key kennung identifiant identificador идентификатор 编号");

  static final Set<String> NUMBER =
      Words.setOf(
          "number no nr num nummer numéro numer code ref reference código codice номер 番号 号码");

  /** These identify a person once they have a number, as in "account no". */
  static final Set<String> NUMBERED =
      Words.setOf(
          """
          account acct card case record policy licence license security insurance tax serial ticket
          invoice order file row personal personnel national registration house konto steuer versicherten
          pers personen ma payroll fall compte cuenta conta rekening
          """);

  static final Set<String> FREE_TEXT =
      Words.setOf(
          """
          comment comments note notes remark remarks narrative bemerkung kommentar notiz commentaire
          comentario comentarios observaciones opmerking uwagi комментарий 备注 備考
          """);

  /** Under these, a surname that is also a trade is the trade. */
  static final Set<String> OCCUPATION =
      Words.setOf(
          "occupation job profession beruf tätigkeit métier ocupación profesión professione"
              + " profissão beroep zawód");

  /** Things that many people share, and their names and codes. */
  static final Set<String> CATEGORY =
      Words.setOf(
          """
          sex gender race ethnicity ethnic religion language nationality citizenship city town village
          county state province region country district borough municipality canton place location
          birthplace neighbourhood neighborhood zip zipcode postcode postal plz occupation job profession
          role position industry sector workclass education degree school university marital relationship
          status diagnosis disease illness condition icd symptom treatment procedure drug medication
          department dept ward unit hospital clinic branch store team product item brand model category
          class type kind group segment level grade plan tier colour color species purpose method channel
          domain provider specialty os browser platform carrier network version betriebssystem
          geschlecht stadt ort wohnort geburtsort land bundesland kreis postleitzahl beruf bildung
          tätigkeit familienstand diagnose abteilung produkt typ gruppe sexe ville commune pays département métier
          diagnostic maladie produit sexo género ciudad municipio provincia país estado ocupación profesión
          diagnóstico departamento producto tipo sesso città comune paese regione professione diagnosi
          prodotto cap cidade profissão produto cep geslacht stad woonplaats gemeente beroep płeć miasto
          miasta kraj województwo zawód diagnoza pocztowy пол город города страна регион профессия диагноз
          индекс 性别 性別 城市 国家 省份 职业 職業 诊断 診断 病名 学历 民族 部门 邮编 郵便番号 都道府県 市区町村 产品 商品 성별 도시 직업
          """);

  /** Amounts and times, which may well differ in every row. */
  static final Set<String> QUANTITY =
      Words.setOf(
          """
          age year years month day days date time timestamp dob birth born birthday birthdate joined
          created updated income salary wage wages pay earnings revenue sales turnover profit assets
          amount amt balance cost costs price fee total sum count score rate rating ratio percent
          weight height bmi size length duration hours minutes visits calls charge charges population
          quantity area distance latitude longitude lat lon
          alter jahr datum geburtsdatum einkommen gehalt betrag umsatz gewicht größe anzahl année
          naissance revenu salaire montant poids edad fecha ingresos salario importe peso età reddito
          stipendio idade renda leeftijd inkomen salaris wiek dochód возраст дата год доход зарплата
          年龄 年齢 收入 年収 工资 日期 生年月日 金额 나이 소득
          """);

  /** These fit a header, but say nothing about who or what the cells stand for. */
  static final Set<String> OTHER =
      Words.setOf(
          """
              first last full given family middle home work primary attending title label result outcome
              description text misc other children index start end source target flag test answer question
          value
          """);

  private HeadingWords() {}
}
