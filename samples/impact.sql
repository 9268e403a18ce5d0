/*M!999999\- enable the sandbox mode */ 
-- MariaDB dump 10.19  Distrib 10.11.19-MariaDB, for debian-linux-gnu (x86_64)
--
-- Host: localhost    Database: impact
-- ------------------------------------------------------
-- Server version	10.11.19-MariaDB-0+deb12u1

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;

--
-- Table structure for table `alternate_modern_lemmata`
--

DROP TABLE IF EXISTS `alternate_modern_lemmata`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `alternate_modern_lemmata` (
  `alternate_lemma_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `alternate_lemma` varchar(255) DEFAULT NULL,
  `base_lemma_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`alternate_lemma_id`),
  KEY `base_lemma_id` (`base_lemma_id`)
) ENGINE=MyISAM AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `alternate_modern_lemmata`
--

LOCK TABLES `alternate_modern_lemmata` WRITE;
/*!40000 ALTER TABLE `alternate_modern_lemmata` DISABLE KEYS */;
INSERT INTO `alternate_modern_lemmata` VALUES
(1,'weder',25);
/*!40000 ALTER TABLE `alternate_modern_lemmata` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `analyzed_wordforms`
--

DROP TABLE IF EXISTS `analyzed_wordforms`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `analyzed_wordforms` (
  `analyzed_wordform_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `part_of_speech` varchar(255) NOT NULL,
  `lemma_id` bigint(20) unsigned NOT NULL,
  `wordform_id` bigint(20) unsigned NOT NULL,
  `multiple_lemmata_analysis_id` bigint(20) unsigned NOT NULL,
  `derivation_id` bigint(20) unsigned NOT NULL,
  `verified_by` bigint(20) unsigned DEFAULT NULL,
  `verification_date` datetime DEFAULT NULL,
  PRIMARY KEY (`analyzed_wordform_id`),
  KEY `part_of_speech` (`part_of_speech`),
  KEY `lemma_id` (`lemma_id`),
  KEY `wordform_id` (`wordform_id`),
  KEY `derivation_id` (`derivation_id`)
) ENGINE=MyISAM AUTO_INCREMENT=79 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `analyzed_wordforms`
--

LOCK TABLES `analyzed_wordforms` WRITE;
/*!40000 ALTER TABLE `analyzed_wordforms` DISABLE KEYS */;
INSERT INTO `analyzed_wordforms` VALUES
(1,'NOU(number=sg)',1,1,0,0,1,'2010-03-15 10:30:00'),
(2,'NOU(number=sg)',1,2,0,1,1,'2010-03-15 10:30:00'),
(3,'NOU(number=pl)',1,3,0,2,1,'2010-03-15 10:30:00'),
(4,'NOU(number=pl)',1,4,0,0,NULL,NULL),
(5,'NOU(number=sg,case=dat)',1,5,0,3,NULL,NULL),
(6,'NOU(number=sg)',2,6,0,0,NULL,NULL),
(7,'NOU(number=sg)',2,7,0,4,1,'2010-03-15 10:30:00'),
(8,'NOU(number=pl)',2,8,0,5,NULL,NULL),
(9,'ADV',3,9,0,6,2,'2010-06-02 14:05:00'),
(10,'ADV',3,10,0,7,NULL,NULL),
(11,'NOU(number=pl)',4,11,0,8,2,'2010-06-02 14:05:00'),
(12,'VRB(tense=pres,person=1,number=sg)',5,12,0,0,NULL,NULL),
(13,'VRB(tense=pres,person=2,number=sg)',5,13,0,0,1,'2010-03-15 10:30:00'),
(14,'VRB(inf)',6,14,0,0,NULL,NULL),
(15,'VRB(tense=pres,person=3,number=sg)',6,15,0,0,1,'2010-03-15 10:30:00'),
(16,'VRB(tense=past,number=sg)',6,16,0,9,NULL,NULL),
(17,'VRB(part,past)',6,17,0,0,NULL,NULL),
(18,'VRB(part,past)',6,18,0,10,1,'2010-03-15 10:30:00'),
(19,'NOU(number=sg)',7,19,0,11,NULL,NULL),
(20,'NOU(number=sg)',8,20,0,0,1,'2010-03-15 10:30:00'),
(21,'NOU(number=sg)',9,20,0,0,1,'2010-03-15 10:30:00'),
(22,'NOU(number=pl)',8,21,0,0,NULL,NULL),
(23,'PRN',10,22,0,12,1,'2010-03-15 10:30:00'),
(24,'PRN',10,23,0,0,NULL,NULL),
(25,'VRB(inf)',11,24,0,13,NULL,NULL),
(26,'VRB(tense=past,number=sg)',11,25,0,14,2,'2010-06-02 14:05:00'),
(27,'PRN',12,26,0,15,NULL,NULL),
(28,'ART',13,27,0,0,NULL,NULL),
(29,'ART',14,28,0,0,1,'2010-03-15 10:30:00'),
(30,'ART',14,29,0,0,NULL,NULL),
(31,'VRB(tense=past,number=sg,mainPart)',15,30,0,16,1,'2010-03-15 10:30:00'),
(32,'VRB(prefixPart)',15,31,0,17,1,'2010-03-15 10:30:00'),
(33,'VRB(part,past)',15,32,0,18,NULL,NULL),
(34,'ADP',16,31,0,19,NULL,NULL),
(35,'VRB(tense=past,number=sg)',17,30,0,20,NULL,NULL),
(36,'VRB(inf)',17,33,0,21,NULL,NULL),
(37,'NOU(number=sg)',18,34,0,0,NULL,NULL),
(38,'NOU(number=pl)',18,35,0,0,2,'2010-06-02 14:05:00'),
(39,'NOU(number=pl)',19,36,0,22,NULL,NULL),
(40,'NOU(number=sg)',20,37,0,0,NULL,NULL),
(41,'NOU(number=pl)',20,38,0,23,NULL,NULL),
(42,'NOU(number=sg)',21,39,0,0,NULL,NULL),
(43,'NOU(number=sg)',22,40,0,0,NULL,NULL),
(44,'VRB(inf)',23,41,0,24,NULL,NULL),
(45,'VRB(part,past)',23,42,0,0,NULL,NULL),
(46,'ADJ(infl=0)',24,42,0,0,NULL,NULL),
(47,'ADV',25,43,0,0,NULL,NULL),
(48,'ADV',25,44,0,25,NULL,NULL),
(49,'NOU(number=sg)',26,45,0,26,1,'2010-03-15 10:30:00'),
(50,'NOU(number=pl)',26,46,0,27,1,'2010-03-15 10:30:00'),
(51,'NOU(number=sg)',27,47,0,0,1,'2010-03-15 10:30:00'),
(52,'NOU(number=sg)',27,48,0,28,NULL,NULL),
(53,'NOU(number=pl)',27,49,0,0,NULL,NULL),
(54,'NOU(number=sg)',28,50,0,29,NULL,NULL),
(55,'NOU(number=sg)',28,51,0,30,2,'2010-06-02 14:05:00'),
(56,'NOU(number=sg)',28,52,0,0,NULL,NULL),
(57,'ADJ(degree=pos)',29,53,0,0,NULL,NULL),
(58,'ADJ(degree=pos,infl=e)',29,54,0,31,1,'2010-03-15 10:30:00'),
(59,'ADJ(degree=comp)',29,55,0,32,NULL,NULL),
(60,'CONJ',30,56,0,33,NULL,NULL),
(61,'CONJ',30,57,0,0,NULL,NULL),
(62,'NOU(number=sg)',31,58,0,0,NULL,NULL),
(63,'NOU(number=pl)',31,59,0,0,NULL,NULL),
(64,'ADP',32,60,0,0,NULL,NULL),
(65,'NOU',33,61,0,0,NULL,NULL),
(66,'NOU',34,62,0,34,NULL,NULL),
(67,'NOU',35,63,0,35,2,'2010-06-02 14:05:00'),
(68,'NOU',36,64,0,36,1,'2010-03-15 10:30:00'),
(69,'NOU',36,65,0,0,NULL,NULL),
(70,'NOU',37,66,0,37,NULL,NULL),
(71,'NOU',38,67,0,0,NULL,NULL),
(72,'NOU',39,68,0,38,NULL,NULL),
(73,'ADP',40,69,0,0,NULL,NULL),
(74,'NOU(number=sg)',43,70,0,39,NULL,NULL),
(75,'CLITIC',0,71,1,0,2,'2010-06-02 14:05:00'),
(76,'CLITIC',0,72,2,0,NULL,NULL),
(77,'CLITIC',0,73,3,0,NULL,NULL),
(78,'CLITIC',0,74,3,0,NULL,NULL);
/*!40000 ALTER TABLE `analyzed_wordforms` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `attestation_groups`
--

DROP TABLE IF EXISTS `attestation_groups`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `attestation_groups` (
  `attestation_group_id` bigint(20) unsigned NOT NULL,
  `attestation_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`attestation_group_id`,`attestation_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `attestation_groups`
--

LOCK TABLES `attestation_groups` WRITE;
/*!40000 ALTER TABLE `attestation_groups` DISABLE KEYS */;
INSERT INTO `attestation_groups` VALUES
(1,14),
(1,17);
/*!40000 ALTER TABLE `attestation_groups` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `conversion_rules`
--

DROP TABLE IF EXISTS `conversion_rules`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `conversion_rules` (
  `rule_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `main_pos` varchar(255) DEFAULT NULL,
  `sub_pos` varchar(255) DEFAULT NULL,
  `transcategorization_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`rule_id`),
  KEY `transcategorization_id` (`transcategorization_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `conversion_rules`
--

LOCK TABLES `conversion_rules` WRITE;
/*!40000 ALTER TABLE `conversion_rules` DISABLE KEYS */;
INSERT INTO `conversion_rules` VALUES
(1,'VRB(part,past)','ADJ(infl=0)',1),
(2,'VRB(part,past,infl=e)','ADJ(infl=e)',1);
/*!40000 ALTER TABLE `conversion_rules` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `corpora`
--

DROP TABLE IF EXISTS `corpora`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `corpora` (
  `corpus_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`corpus_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `corpora`
--

LOCK TABLES `corpora` WRITE;
/*!40000 ALTER TABLE `corpora` DISABLE KEYS */;
INSERT INTO `corpora` VALUES
(1,'Printed books'),
(2,'Newspapers and letters');
/*!40000 ALTER TABLE `corpora` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `corpusId_x_documentId`
--

DROP TABLE IF EXISTS `corpusId_x_documentId`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `corpusId_x_documentId` (
  `corpus_id` bigint(20) unsigned NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`corpus_id`,`document_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `corpusId_x_documentId`
--

LOCK TABLES `corpusId_x_documentId` WRITE;
/*!40000 ALTER TABLE `corpusId_x_documentId` DISABLE KEYS */;
INSERT INTO `corpusId_x_documentId` VALUES
(1,1),
(1,4),
(1,5),
(1,6),
(1,9),
(2,2),
(2,3),
(2,6),
(2,7),
(2,8);
/*!40000 ALTER TABLE `corpusId_x_documentId` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `derivations`
--

DROP TABLE IF EXISTS `derivations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `derivations` (
  `derivation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `normalized_form` varchar(255) CHARACTER SET utf8mb3 COLLATE utf8mb3_bin DEFAULT NULL,
  `pattern_application_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`derivation_id`),
  KEY `normalized_form` (`normalized_form`)
) ENGINE=MyISAM AUTO_INCREMENT=44 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `derivations`
--

LOCK TABLES `derivations` WRITE;
/*!40000 ALTER TABLE `derivations` DISABLE KEYS */;
INSERT INTO `derivations` VALUES
(1,'huis',1),
(2,'huizen',2),
(3,'huize',3),
(4,'boek',4),
(5,'boeken',5),
(6,'Klaarlijk',6),
(7,'klaarlijk',7),
(8,'teile',8),
(9,'band',9),
(10,'gebonden',10),
(11,'bank',11),
(12,'ik',12),
(13,'zien',13),
(14,'zag',14),
(15,'zij',15),
(16,'kwam',16),
(17,'aan',17),
(18,'aangekomen',18),
(19,'aan',19),
(20,'kwam',20),
(21,NULL,21),
(22,'bomen',22),
(23,'appelbomen',0),
(24,'bakken',23),
(25,'weer',24),
(26,'mens',25),
(27,'mensen',26),
(28,'schip',27),
(29,'tijd',28),
(30,'tijd',29),
(31,'grote',30),
(32,'groter',31),
(33,'en',0),
(34,'Oranje',0),
(35,'Willem van Oranje',0),
(36,'Haarlem',32),
(37,'Luik',33),
(38,'Staten-Generaal',34),
(39,'huisje',0),
(40,'zag',0),
(41,'ze',0),
(42,'des',0),
(43,'boeks',0);
/*!40000 ALTER TABLE `derivations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `documents`
--

DROP TABLE IF EXISTS `documents`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `documents` (
  `document_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `persistent_id` varchar(255) DEFAULT NULL,
  `word_count` bigint(20) unsigned DEFAULT NULL,
  `encoding` bigint(20) unsigned DEFAULT NULL,
  `title` varchar(255) DEFAULT NULL,
  `image_location` varchar(255) DEFAULT NULL,
  `year_from` bigint(20) unsigned DEFAULT NULL,
  `year_to` bigint(20) unsigned DEFAULT NULL,
  `pub_year` bigint(20) unsigned DEFAULT NULL,
  `author` varchar(255) DEFAULT NULL,
  `editor` varchar(255) DEFAULT NULL,
  `publisher` varchar(255) DEFAULT NULL,
  `publishing_location` varchar(255) DEFAULT NULL,
  `text_type` varchar(255) DEFAULT NULL,
  `region` varchar(255) DEFAULT NULL,
  `language` varchar(255) DEFAULT NULL,
  `other_languages` varchar(255) DEFAULT NULL,
  `spelling` varchar(255) DEFAULT NULL,
  `parent_document` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`document_id`),
  KEY `persistent_id` (`persistent_id`),
  KEY `parent_document` (`parent_document`)
) ENGINE=MyISAM AUTO_INCREMENT=10 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `documents`
--

LOCK TABLES `documents` WRITE;
/*!40000 ALTER TABLE `documents` DISABLE KEYS */;
INSERT INTO `documents` VALUES
(1,'D0001',8200,1,'Keuren ende Ordonnantien van den Ambachten',NULL,1580,1595,1595,'Town council',NULL,NULL,'Gent','legal','Flanders','Dutch',NULL,'Southern, with gh and ck',NULL),
(2,'D0002',1450,1,'Courante uyt de Haven-stadt','scans/courante-1622.tif',1622,1622,1622,'Anonymous',NULL,NULL,'Amsterdam','newspaper','Holland','Dutch',NULL,NULL,NULL),
(3,'D0003',21300,1,'Een Koopmans Brief-boeck',NULL,1660,1675,1902,'Anonymous','Historical society',NULL,'Groningen','letters','Groningen','Dutch','German',NULL,NULL),
(4,'D0004',15600,1,'Eerste Beginselen der Latynsche Tale',NULL,1710,1710,1710,'Latin school',NULL,'School press','Leiden','schoolbook','Holland','Dutch','Latin',NULL,NULL),
(5,'D0005',30400,1,'De Zuinige Keuken van \'t Sticht',NULL,1749,1749,1749,'Anonymous',NULL,NULL,'Utrecht','cookery','Utrecht','Dutch',NULL,NULL,NULL),
(6,'D0006',96000,1,'Weekblad voor Stad & Land',NULL,1749,1749,1749,'Anonymous',NULL,'Town printing house','Haarlem','newspaper','Holland','Dutch',NULL,NULL,NULL),
(7,'D0007',1850,1,'Weekblad voor Stad & Land, No. 12','scans/weekblad-1749-12.tif',1749,1749,1749,'Anonymous',NULL,NULL,'Haarlem','newspaper','Holland','Dutch',NULL,NULL,6),
(8,'D0008',12700,1,'Brieven van eene Reize naar Luik',NULL,1745,1752,1753,'Anonymous',NULL,NULL,'\'s-Hertogenbosch','letters','Brabant','Dutch','French',NULL,NULL),
(9,'D0009',54100,1,'Schetsen uit het Dorpsleven',NULL,1868,1868,1868,'Anonymous',NULL,NULL,'Arnhem','fiction','Gelderland','Dutch',NULL,'De Vries and Te Winkel',NULL);
/*!40000 ALTER TABLE `documents` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `dont_show`
--

DROP TABLE IF EXISTS `dont_show`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `dont_show` (
  `wordform_id` bigint(20) unsigned NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `corpus_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `at_all` tinyint(3) unsigned NOT NULL DEFAULT 0,
  `user_id` bigint(20) unsigned NOT NULL,
  `date` datetime NOT NULL,
  PRIMARY KEY (`wordform_id`,`document_id`,`corpus_id`,`at_all`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `dont_show`
--

LOCK TABLES `dont_show` WRITE;
/*!40000 ALTER TABLE `dont_show` DISABLE KEYS */;
INSERT INTO `dont_show` VALUES
(28,0,0,1,1,'2010-03-15 10:30:00'),
(56,2,0,0,1,'2010-03-15 10:30:00'),
(60,0,2,0,2,'2010-06-02 14:05:00');
/*!40000 ALTER TABLE `dont_show` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `group_attestations`
--

DROP TABLE IF EXISTS `group_attestations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `group_attestations` (
  `group_attestation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `token_id` bigint(20) unsigned DEFAULT NULL,
  `quote` text CHARACTER SET utf8mb3 COLLATE utf8mb3_bin DEFAULT NULL,
  `analyzed_wordform_id` bigint(20) unsigned NOT NULL,
  `derivation_id` bigint(20) unsigned NOT NULL,
  `wordform_group_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`group_attestation_id`),
  KEY `analyzed_wordform_id` (`analyzed_wordform_id`)
) ENGINE=MyISAM AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `group_attestations`
--

LOCK TABLES `group_attestations` WRITE;
/*!40000 ALTER TABLE `group_attestations` DISABLE KEYS */;
INSERT INTO `group_attestations` VALUES
(1,18,'Men gedenckt hier noch Prins Willem van Orangien, hoogh-loffelijcker memorie.',67,0,2);
/*!40000 ALTER TABLE `group_attestations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `inflection_classes`
--

DROP TABLE IF EXISTS `inflection_classes`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `inflection_classes` (
  `inflection_class_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `inflection_class_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`inflection_class_id`)
) ENGINE=MyISAM AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `inflection_classes`
--

LOCK TABLES `inflection_classes` WRITE;
/*!40000 ALTER TABLE `inflection_classes` DISABLE KEYS */;
INSERT INTO `inflection_classes` VALUES
(1,'Noun with plural in -en'),
(2,'Latin first conjugation'),
(3,'Strong verb, third class');
/*!40000 ALTER TABLE `inflection_classes` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `languages`
--

DROP TABLE IF EXISTS `languages`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `languages` (
  `language_id` tinyint(3) unsigned NOT NULL AUTO_INCREMENT,
  `language` varchar(255) NOT NULL,
  PRIMARY KEY (`language_id`),
  UNIQUE KEY `language` (`language`)
) ENGINE=MyISAM AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `languages`
--

LOCK TABLES `languages` WRITE;
/*!40000 ALTER TABLE `languages` DISABLE KEYS */;
INSERT INTO `languages` VALUES
(1,'Dutch'),
(2,'German'),
(3,'Latin'),
(4,'French');
/*!40000 ALTER TABLE `languages` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lemma_feature_assignments`
--

DROP TABLE IF EXISTS `lemma_feature_assignments`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lemma_feature_assignments` (
  `assignment_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `feature_id` bigint(20) unsigned DEFAULT NULL,
  `value_id` bigint(20) unsigned DEFAULT NULL,
  `lemma_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`assignment_id`),
  KEY `feature_id` (`feature_id`),
  KEY `value_id` (`value_id`),
  KEY `lemma_id` (`lemma_id`)
) ENGINE=MyISAM AUTO_INCREMENT=20 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lemma_feature_assignments`
--

LOCK TABLES `lemma_feature_assignments` WRITE;
/*!40000 ALTER TABLE `lemma_feature_assignments` DISABLE KEYS */;
INSERT INTO `lemma_feature_assignments` VALUES
(1,1,1,1),
(2,1,1,2),
(3,1,2,2),
(4,1,2,4),
(5,1,3,7),
(6,1,3,8),
(7,1,3,9),
(8,1,2,18),
(9,1,2,19),
(10,1,2,20),
(11,1,1,21),
(12,1,1,22),
(13,1,2,26),
(14,1,1,27),
(15,1,2,28),
(16,1,3,28),
(17,1,3,31),
(18,1,1,43),
(19,2,4,15);
/*!40000 ALTER TABLE `lemma_feature_assignments` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lemma_feature_values`
--

DROP TABLE IF EXISTS `lemma_feature_values`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lemma_feature_values` (
  `lemma_feature_value_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `lemma_feature_value` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`lemma_feature_value_id`)
) ENGINE=MyISAM AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lemma_feature_values`
--

LOCK TABLES `lemma_feature_values` WRITE;
/*!40000 ALTER TABLE `lemma_feature_values` DISABLE KEYS */;
INSERT INTO `lemma_feature_values` VALUES
(1,'neuter'),
(2,'masculine'),
(3,'feminine'),
(4,'yes');
/*!40000 ALTER TABLE `lemma_feature_values` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lemma_features`
--

DROP TABLE IF EXISTS `lemma_features`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lemma_features` (
  `lemma_feature_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `lemma_feature_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`lemma_feature_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lemma_features`
--

LOCK TABLES `lemma_features` WRITE;
/*!40000 ALTER TABLE `lemma_features` DISABLE KEYS */;
INSERT INTO `lemma_features` VALUES
(1,'gender'),
(2,'separable');
/*!40000 ALTER TABLE `lemma_features` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lemma_inflection_class`
--

DROP TABLE IF EXISTS `lemma_inflection_class`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lemma_inflection_class` (
  `lemma_inflection_class_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `lemma_id` bigint(20) unsigned DEFAULT NULL,
  `inflection_class_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`lemma_inflection_class_id`),
  KEY `lemma_id` (`lemma_id`),
  KEY `inflection_class_id` (`inflection_class_id`)
) ENGINE=MyISAM AUTO_INCREMENT=9 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lemma_inflection_class`
--

LOCK TABLES `lemma_inflection_class` WRITE;
/*!40000 ALTER TABLE `lemma_inflection_class` DISABLE KEYS */;
INSERT INTO `lemma_inflection_class` VALUES
(1,2,1),
(2,5,2),
(3,6,3),
(4,8,1),
(5,9,1),
(6,26,1),
(7,28,1),
(8,42,2);
/*!40000 ALTER TABLE `lemma_inflection_class` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lemmata`
--

DROP TABLE IF EXISTS `lemmata`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lemmata` (
  `lemma_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `modern_lemma` varchar(255) CHARACTER SET utf8mb3 COLLATE utf8mb3_bin DEFAULT NULL,
  `gloss` varchar(255) DEFAULT NULL,
  `persistent_id` varchar(255) DEFAULT NULL,
  `lemma_part_of_speech` varchar(255) DEFAULT NULL,
  `ne_label` varchar(255) DEFAULT NULL,
  `portmanteau_lemma_id` bigint(20) unsigned DEFAULT NULL,
  `language_id` tinyint(3) unsigned DEFAULT NULL,
  PRIMARY KEY (`lemma_id`),
  KEY `modern_lemma` (`modern_lemma`),
  KEY `portmanteau_lemma_id` (`portmanteau_lemma_id`)
) ENGINE=MyISAM AUTO_INCREMENT=44 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lemmata`
--

LOCK TABLES `lemmata` WRITE;
/*!40000 ALTER TABLE `lemmata` DISABLE KEYS */;
INSERT INTO `lemmata` VALUES
(1,'huis','house','L0001','NOU','',NULL,1),
(2,'boek','book','L0002','NOU','',NULL,1),
(3,'klaarlijk','clearly','L0003','ADV','',NULL,1),
(4,'teil','part','L0004','NOU','',NULL,2),
(5,'amare','to love','L0005','VRB','',NULL,3),
(6,'binden','to tie','L0006','VRB','',NULL,1),
(7,'bank','bench or bank','L0007','NOU','',NULL,1),
(8,'bank','bench','L0008','NOU','',7,1),
(9,'bank','bank, for money','L0009','NOU','',7,1),
(10,'ik','I','L0010','PRN','',NULL,1),
(11,'zien','to see','L0011','VRB','',NULL,1),
(12,'zij','she; they','L0012','PRN','',NULL,1),
(13,'het','the (neuter)','L0013','ART','',NULL,1),
(14,'de','the','L0014','ART','',NULL,1),
(15,'aankomen','to arrive','L0015','VRB','',NULL,1),
(16,'aan','on, to','L0016','ADP','',NULL,1),
(17,'komen','to come','L0017','VRB','',NULL,1),
(18,'appel','apple','L0018','NOU','',NULL,1),
(19,'boom','tree','L0019','NOU','',NULL,1),
(20,'appelboom','apple tree','L0020','NOU','',NULL,1),
(21,'hout','wood','L0021','NOU','',NULL,1),
(22,'appelboomhout','wood of the apple tree','L0022','NOU','',NULL,1),
(23,'bakken','to bake, to fry','L0023','VRB','',NULL,1),
(24,'gebakken','baked, fried','L0024','ADJ','',NULL,1),
(25,'weer','again','L0025','ADV','',NULL,1),
(26,'mens','human being','L0026','NOU','',NULL,1),
(27,'schip','ship','L0027','NOU','',NULL,1),
(28,'tijd','time','L0028','NOU','',NULL,1),
(29,'groot','large, great','L0029','ADJ','',NULL,1),
(30,'en','and','L0030','CONJ','',NULL,1),
(31,'zee','sea','L0031','NOU','',NULL,1),
(32,'van','of, from','L0032','ADP','',NULL,1),
(33,'Willem','','L0033','NOU','NE_PER',NULL,1),
(34,'Oranje','','L0034','NOU','NE_PER',NULL,1),
(35,'Willem van Oranje','prince of Orange, 1533–1584','L0035','NOU','NE_PER',NULL,1),
(36,'Haarlem','town in Holland','L0036','NOU','NE_LOC',NULL,1),
(37,'Luik','town on the Meuse','L0037','NOU','NE_LOC',NULL,1),
(38,'Liège','town on the Meuse','L0038','NOU','NE_LOC',NULL,4),
(39,'Staten-Generaal','the States General','L0039','NOU','NE_ORG',NULL,1),
(40,'op','on','L0040','ADP','',NULL,1),
(41,'op tijd','in time','L0041','ADV','',NULL,1),
(42,'laudare','to praise','L0042','VRB','',NULL,3),
(43,'huisje','small house','L0043','NOU','',NULL,1);
/*!40000 ALTER TABLE `lemmata` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lexica`
--

DROP TABLE IF EXISTS `lexica`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lexica` (
  `lexicon_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `lexicon_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`lexicon_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lexica`
--

LOCK TABLES `lexica` WRITE;
/*!40000 ALTER TABLE `lexica` DISABLE KEYS */;
INSERT INTO `lexica` VALUES
(1,'Sample dictionary'),
(2,'Sample list of names');
/*!40000 ALTER TABLE `lexica` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lexical_source_lemma`
--

DROP TABLE IF EXISTS `lexical_source_lemma`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lexical_source_lemma` (
  `lemma_source_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `label` varchar(255) DEFAULT NULL,
  `lemma_id` bigint(20) unsigned DEFAULT NULL,
  `foreign_id` varchar(255) DEFAULT NULL,
  `lexicon_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`lemma_source_id`),
  KEY `lemma_id` (`lemma_id`),
  KEY `lexicon_id` (`lexicon_id`)
) ENGINE=MyISAM AUTO_INCREMENT=8 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lexical_source_lemma`
--

LOCK TABLES `lexical_source_lemma` WRITE;
/*!40000 ALTER TABLE `lexical_source_lemma` DISABLE KEYS */;
INSERT INTO `lexical_source_lemma` VALUES
(1,'building',1,'H-0412',1),
(2,'obsolete',3,'K-0188',1),
(3,'seafaring',27,'S-0231',1),
(4,'finance',9,'B-0057',1),
(5,'place',36,'P-017',2),
(6,'place',37,'P-042',2),
(7,'person',35,'N-003',2);
/*!40000 ALTER TABLE `lexical_source_lemma` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `lexical_source_wordform`
--

DROP TABLE IF EXISTS `lexical_source_wordform`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lexical_source_wordform` (
  `wordform_source_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `foreign_id` varchar(255) DEFAULT NULL,
  `label` varchar(255) DEFAULT NULL,
  `wordform_id` bigint(20) unsigned DEFAULT NULL,
  `lexicon_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`wordform_source_id`),
  KEY `wordform_id` (`wordform_id`),
  KEY `lexicon_id` (`lexicon_id`)
) ENGINE=MyISAM AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lexical_source_wordform`
--

LOCK TABLES `lexical_source_wordform` WRITE;
/*!40000 ALTER TABLE `lexical_source_wordform` DISABLE KEYS */;
INSERT INTO `lexical_source_wordform` VALUES
(1,'H-0412a','old spelling',2,1),
(2,'P-017a','old spelling',64,2),
(3,'R-0093','agriculture',78,1);
/*!40000 ALTER TABLE `lexical_source_wordform` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `morphological_analyses`
--

DROP TABLE IF EXISTS `morphological_analyses`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `morphological_analyses` (
  `morphological_analysis_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `arity` bigint(20) unsigned DEFAULT NULL,
  `analyzed_lemma_id` bigint(20) unsigned DEFAULT NULL,
  `morphological_operation_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`morphological_analysis_id`),
  KEY `analyzed_lemma_id` (`analyzed_lemma_id`),
  KEY `morphological_operation_id` (`morphological_operation_id`)
) ENGINE=MyISAM AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `morphological_analyses`
--

LOCK TABLES `morphological_analyses` WRITE;
/*!40000 ALTER TABLE `morphological_analyses` DISABLE KEYS */;
INSERT INTO `morphological_analyses` VALUES
(1,2,20,1),
(2,2,22,1),
(3,1,22,2),
(4,2,15,3),
(5,1,43,4);
/*!40000 ALTER TABLE `morphological_analyses` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `morphological_operations`
--

DROP TABLE IF EXISTS `morphological_operations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `morphological_operations` (
  `morphological_operation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `description` varchar(255) DEFAULT NULL,
  `resulting_part_of_speech` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`morphological_operation_id`)
) ENGINE=MyISAM AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `morphological_operations`
--

LOCK TABLES `morphological_operations` WRITE;
/*!40000 ALTER TABLE `morphological_operations` DISABLE KEYS */;
INSERT INTO `morphological_operations` VALUES
(1,'NOU + NOU -> NOU','NOU'),
(2,'.* + NOU -> NOU','NOU'),
(3,'ADP + VRB -> VRB','VRB'),
(4,'NOU + -je -> NOU','NOU');
/*!40000 ALTER TABLE `morphological_operations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `multiple_lemmata_analyses`
--

DROP TABLE IF EXISTS `multiple_lemmata_analyses`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `multiple_lemmata_analyses` (
  `multiple_lemmata_analysis_id` bigint(20) unsigned NOT NULL,
  `multiple_lemmata_analysis_part_id` bigint(20) unsigned NOT NULL,
  `part_number` bigint(20) unsigned NOT NULL,
  `nr_of_parts` tinyint(3) unsigned NOT NULL,
  UNIQUE KEY `multiple_lemmata_analyses_key` (`multiple_lemmata_analysis_id`,`multiple_lemmata_analysis_part_id`,`part_number`,`nr_of_parts`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `multiple_lemmata_analyses`
--

LOCK TABLES `multiple_lemmata_analyses` WRITE;
/*!40000 ALTER TABLE `multiple_lemmata_analyses` DISABLE KEYS */;
INSERT INTO `multiple_lemmata_analyses` VALUES
(1,1,1,3),
(1,2,2,3),
(1,3,3,3),
(2,4,1,2),
(2,5,2,2),
(3,1,2,2),
(3,2,1,2);
/*!40000 ALTER TABLE `multiple_lemmata_analyses` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `multiple_lemmata_analysis_parts`
--

DROP TABLE IF EXISTS `multiple_lemmata_analysis_parts`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `multiple_lemmata_analysis_parts` (
  `multiple_lemmata_analysis_part_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `part_of_speech` varchar(255) NOT NULL,
  `lemma_id` bigint(20) unsigned NOT NULL,
  `derivation_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`multiple_lemmata_analysis_part_id`),
  KEY `part_of_speech` (`part_of_speech`)
) ENGINE=MyISAM AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `multiple_lemmata_analysis_parts`
--

LOCK TABLES `multiple_lemmata_analysis_parts` WRITE;
/*!40000 ALTER TABLE `multiple_lemmata_analysis_parts` DISABLE KEYS */;
INSERT INTO `multiple_lemmata_analysis_parts` VALUES
(1,'PRN',10,0),
(2,'VRB(tense=past,number=sg)',11,40),
(3,'PRN',12,41),
(4,'ART(case=gen)',13,42),
(5,'NOU(number=sg,case=gen)',2,43);
/*!40000 ALTER TABLE `multiple_lemmata_analysis_parts` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `multiword_analyses`
--

DROP TABLE IF EXISTS `multiword_analyses`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `multiword_analyses` (
  `multiword_analysis_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `arity` bigint(20) unsigned DEFAULT NULL,
  `analyzed_lemma_id` bigint(20) unsigned DEFAULT NULL,
  `multiword_operation_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`multiword_analysis_id`),
  KEY `analyzed_lemma_id` (`analyzed_lemma_id`),
  KEY `multiword_operation_id` (`multiword_operation_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `multiword_analyses`
--

LOCK TABLES `multiword_analyses` WRITE;
/*!40000 ALTER TABLE `multiword_analyses` DISABLE KEYS */;
INSERT INTO `multiword_analyses` VALUES
(1,3,35,1),
(2,2,41,2);
/*!40000 ALTER TABLE `multiword_analyses` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `multiword_operations`
--

DROP TABLE IF EXISTS `multiword_operations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `multiword_operations` (
  `multiword_operation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `description` varchar(255) DEFAULT NULL,
  `resulting_pos` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`multiword_operation_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `multiword_operations`
--

LOCK TABLES `multiword_operations` WRITE;
/*!40000 ALTER TABLE `multiword_operations` DISABLE KEYS */;
INSERT INTO `multiword_operations` VALUES
(1,'given name + particle + surname','NOU'),
(2,'ADP + NOU -> ADV','ADV');
/*!40000 ALTER TABLE `multiword_operations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `ne_part_information`
--

DROP TABLE IF EXISTS `ne_part_information`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `ne_part_information` (
  `lemma_id` bigint(20) unsigned NOT NULL,
  `ne_part_type_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`lemma_id`,`ne_part_type_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `ne_part_information`
--

LOCK TABLES `ne_part_information` WRITE;
/*!40000 ALTER TABLE `ne_part_information` DISABLE KEYS */;
INSERT INTO `ne_part_information` VALUES
(32,2),
(33,1),
(34,3);
/*!40000 ALTER TABLE `ne_part_information` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `ne_part_types`
--

DROP TABLE IF EXISTS `ne_part_types`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `ne_part_types` (
  `ne_part_type_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `ne_part_type_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`ne_part_type_id`)
) ENGINE=MyISAM AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `ne_part_types`
--

LOCK TABLES `ne_part_types` WRITE;
/*!40000 ALTER TABLE `ne_part_types` DISABLE KEYS */;
INSERT INTO `ne_part_types` VALUES
(1,'given name'),
(2,'particle'),
(3,'surname');
/*!40000 ALTER TABLE `ne_part_types` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `ne_variant_relation_types`
--

DROP TABLE IF EXISTS `ne_variant_relation_types`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `ne_variant_relation_types` (
  `ne_variant_relation_type_id` int(32) NOT NULL AUTO_INCREMENT,
  `ne_variant_relation_name` varchar(255) DEFAULT NULL,
  `ne_variant_relation_desciption` text DEFAULT NULL,
  PRIMARY KEY (`ne_variant_relation_type_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `ne_variant_relation_types`
--

LOCK TABLES `ne_variant_relation_types` WRITE;
/*!40000 ALTER TABLE `ne_variant_relation_types` DISABLE KEYS */;
INSERT INTO `ne_variant_relation_types` VALUES
(1,'interlingual variant','The same place or person, named in another language'),
(2,'short name','A shorter name for the same person');
/*!40000 ALTER TABLE `ne_variant_relation_types` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `ne_variant_relations`
--

DROP TABLE IF EXISTS `ne_variant_relations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `ne_variant_relations` (
  `first_lemma_id` int(32) DEFAULT NULL,
  `second_lemma_id` int(32) DEFAULT NULL,
  `ne_variant_relation_type_id` int(32) DEFAULT NULL,
  `verified_by` bigint(20) unsigned DEFAULT NULL,
  `verification_date` datetime DEFAULT NULL,
  UNIQUE KEY `ne_variant_relations_key` (`first_lemma_id`,`second_lemma_id`,`ne_variant_relation_type_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `ne_variant_relations`
--

LOCK TABLES `ne_variant_relations` WRITE;
/*!40000 ALTER TABLE `ne_variant_relations` DISABLE KEYS */;
INSERT INTO `ne_variant_relations` VALUES
(37,38,1,2,'2010-06-02 14:05:00'),
(35,34,2,NULL,NULL);
/*!40000 ALTER TABLE `ne_variant_relations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `paradigm_positions`
--

DROP TABLE IF EXISTS `paradigm_positions`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `paradigm_positions` (
  `paradigm_position_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `paradigm_position_name` varchar(255) DEFAULT NULL,
  `paradigm_position` bigint(20) unsigned DEFAULT NULL,
  `paradigm_id` bigint(20) unsigned DEFAULT NULL,
  `transformset_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`paradigm_position_id`),
  KEY `paradigm_id` (`paradigm_id`),
  KEY `transformset_id` (`transformset_id`)
) ENGINE=MyISAM AUTO_INCREMENT=12 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `paradigm_positions`
--

LOCK TABLES `paradigm_positions` WRITE;
/*!40000 ALTER TABLE `paradigm_positions` DISABLE KEYS */;
INSERT INTO `paradigm_positions` VALUES
(1,'1 sg present',1,1,1),
(2,'2 sg present',2,1,2),
(3,'3 sg present',3,1,3),
(4,'1 pl present',4,1,4),
(5,'2 pl present',5,1,5),
(6,'3 pl present',6,1,6),
(7,'3 sg present',1,2,7),
(8,'sg past',2,2,8),
(9,'pl past',3,2,9),
(10,'past participle',4,2,10),
(11,'plural',1,3,11);
/*!40000 ALTER TABLE `paradigm_positions` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `paradigms`
--

DROP TABLE IF EXISTS `paradigms`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `paradigms` (
  `paradigm_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `paradigm_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`paradigm_id`)
) ENGINE=MyISAM AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `paradigms`
--

LOCK TABLES `paradigms` WRITE;
/*!40000 ALTER TABLE `paradigms` DISABLE KEYS */;
INSERT INTO `paradigms` VALUES
(1,'Latin first conjugation'),
(2,'Strong verb, third class'),
(3,'Noun with plural in -en');
/*!40000 ALTER TABLE `paradigms` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `part_morphological_analysis`
--

DROP TABLE IF EXISTS `part_morphological_analysis`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `part_morphological_analysis` (
  `part_morphological_analysis_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `part_number` bigint(20) unsigned DEFAULT NULL,
  `part_lemma_id` bigint(20) unsigned DEFAULT NULL,
  `morphological_analysis_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`part_morphological_analysis_id`),
  KEY `part_lemma_id` (`part_lemma_id`),
  KEY `morphological_analysis_id` (`morphological_analysis_id`)
) ENGINE=MyISAM AUTO_INCREMENT=9 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `part_morphological_analysis`
--

LOCK TABLES `part_morphological_analysis` WRITE;
/*!40000 ALTER TABLE `part_morphological_analysis` DISABLE KEYS */;
INSERT INTO `part_morphological_analysis` VALUES
(1,1,18,1),
(2,2,19,1),
(3,1,20,2),
(4,2,21,2),
(5,1,21,3),
(6,1,16,4),
(7,2,17,4),
(8,1,1,5);
/*!40000 ALTER TABLE `part_morphological_analysis` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `part_multiword_analysis`
--

DROP TABLE IF EXISTS `part_multiword_analysis`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `part_multiword_analysis` (
  `part_multiword_analysis_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `part_number` bigint(20) unsigned DEFAULT NULL,
  `part_lemma_id` bigint(20) unsigned DEFAULT NULL,
  `multiword_analysis_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`part_multiword_analysis_id`),
  KEY `part_lemma_id` (`part_lemma_id`),
  KEY `multiword_analysis_id` (`multiword_analysis_id`)
) ENGINE=MyISAM AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `part_multiword_analysis`
--

LOCK TABLES `part_multiword_analysis` WRITE;
/*!40000 ALTER TABLE `part_multiword_analysis` DISABLE KEYS */;
INSERT INTO `part_multiword_analysis` VALUES
(1,1,33,1),
(2,2,32,1),
(3,3,34,1),
(4,1,40,2),
(5,2,28,2);
/*!40000 ALTER TABLE `part_multiword_analysis` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `pattern_applications`
--

DROP TABLE IF EXISTS `pattern_applications`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `pattern_applications` (
  `pattern_application_id` bigint(20) unsigned NOT NULL,
  `position` bigint(20) unsigned DEFAULT NULL,
  `pattern_id` bigint(20) unsigned DEFAULT NULL,
  `number_of_patterns` bigint(20) unsigned NOT NULL,
  UNIQUE KEY `pattern_applications_key` (`pattern_application_id`,`position`,`pattern_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `pattern_applications`
--

LOCK TABLES `pattern_applications` WRITE;
/*!40000 ALTER TABLE `pattern_applications` DISABLE KEYS */;
INSERT INTO `pattern_applications` VALUES
(1,1,1,1),
(2,1,1,2),
(2,3,2,2),
(3,1,1,2),
(3,3,2,2),
(4,3,3,1),
(5,3,3,1),
(6,2,4,3),
(6,6,5,3),
(6,8,3,3),
(7,6,6,1),
(8,0,7,2),
(8,1,8,2),
(9,3,9,1),
(10,0,10,1),
(11,3,3,1),
(12,1,3,1),
(13,0,2,1),
(14,0,2,2),
(14,2,10,2),
(15,0,2,2),
(15,1,6,2),
(16,0,11,1),
(17,0,4,1),
(18,0,4,1),
(19,0,4,1),
(20,0,11,1),
(21,0,12,1),
(22,1,13,1),
(23,2,12,1),
(24,1,14,1),
(25,3,15,1),
(26,3,15,1),
(27,0,16,1),
(28,3,9,1),
(29,1,6,1),
(30,2,13,1),
(31,2,13,1),
(32,1,4,1),
(33,1,1,2),
(33,3,3,2),
(34,12,4,1);
/*!40000 ALTER TABLE `pattern_applications` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `patterns`
--

DROP TABLE IF EXISTS `patterns`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `patterns` (
  `pattern_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `left_hand_side` varchar(64) DEFAULT NULL,
  `right_hand_side` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`pattern_id`),
  KEY `left_hand_side` (`left_hand_side`)
) ENGINE=MyISAM AUTO_INCREMENT=17 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `patterns`
--

LOCK TABLES `patterns` WRITE;
/*!40000 ALTER TABLE `patterns` DISABLE KEYS */;
INSERT INTO `patterns` VALUES
(1,'ui','uy'),
(2,'z','s'),
(3,'k','ck'),
(4,'aa','ae'),
(5,'ij','i'),
(6,'ij','y'),
(7,'t','th'),
(8,'ei','ey'),
(9,'d','t'),
(10,'g','gh'),
(11,'kw','qu'),
(12,'k','c'),
(13,'o','oo'),
(14,'ee','eê'),
(15,'s','sch'),
(16,'s','ſ');
/*!40000 ALTER TABLE `patterns` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `stem_types`
--

DROP TABLE IF EXISTS `stem_types`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `stem_types` (
  `stem_type_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `stem_type_name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`stem_type_id`)
) ENGINE=MyISAM AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `stem_types`
--

LOCK TABLES `stem_types` WRITE;
/*!40000 ALTER TABLE `stem_types` DISABLE KEYS */;
INSERT INTO `stem_types` VALUES
(1,'lemma form'),
(2,'present stem'),
(3,'past stem'),
(4,'past participle stem');
/*!40000 ALTER TABLE `stem_types` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `stems`
--

DROP TABLE IF EXISTS `stems`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `stems` (
  `stem_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `stem_form` varchar(255) DEFAULT NULL,
  `lemma_id` bigint(20) unsigned DEFAULT NULL,
  `stem_type_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`stem_id`),
  KEY `lemma_id` (`lemma_id`),
  KEY `stem_type_id` (`stem_type_id`)
) ENGINE=MyISAM AUTO_INCREMENT=11 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `stems`
--

LOCK TABLES `stems` WRITE;
/*!40000 ALTER TABLE `stems` DISABLE KEYS */;
INSERT INTO `stems` VALUES
(1,'amare',5,1),
(2,'bind',6,2),
(3,'band',6,3),
(4,'bond',6,4),
(5,'laudare',42,1),
(6,'boek',2,1),
(7,'bank',8,1),
(8,'mens',26,1),
(9,'tijd',28,1),
(10,'bank',9,1);
/*!40000 ALTER TABLE `stems` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `text_attestation_verifications`
--

DROP TABLE IF EXISTS `text_attestation_verifications`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `text_attestation_verifications` (
  `document_id` bigint(20) unsigned NOT NULL,
  `wordform_id` bigint(20) unsigned NOT NULL,
  `verification_date` datetime NOT NULL,
  `verified_by` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`document_id`,`wordform_id`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `text_attestation_verifications`
--

LOCK TABLES `text_attestation_verifications` WRITE;
/*!40000 ALTER TABLE `text_attestation_verifications` DISABLE KEYS */;
INSERT INTO `text_attestation_verifications` VALUES
(6,1,'2010-06-02 14:05:00',2),
(5,35,'2010-06-02 14:05:00',2),
(2,76,'2010-06-02 14:05:00',2);
/*!40000 ALTER TABLE `text_attestation_verifications` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `text_attestations`
--

DROP TABLE IF EXISTS `text_attestations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `text_attestations` (
  `attestation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `frequency` bigint(20) unsigned DEFAULT NULL,
  `analyzed_wordform_id` bigint(20) unsigned NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`attestation_id`),
  KEY `analyzed_wordform_id` (`analyzed_wordform_id`)
) ENGINE=MyISAM AUTO_INCREMENT=38 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `text_attestations`
--

LOCK TABLES `text_attestations` WRITE;
/*!40000 ALTER TABLE `text_attestations` DISABLE KEYS */;
INSERT INTO `text_attestations` VALUES
(1,4210,29,6),
(2,2380,28,6),
(3,2875,64,6),
(4,2640,61,6),
(5,790,73,6),
(6,112,1,6),
(7,31,4,6),
(8,86,51,6),
(9,86,53,6),
(10,143,55,6),
(11,57,50,6),
(12,4,20,6),
(13,19,21,6),
(14,1260,29,5),
(15,1495,61,5),
(16,17,37,5),
(17,48,38,5),
(18,39,58,5),
(19,21,45,5),
(20,12,46,5),
(21,26,55,5),
(22,8,14,5),
(23,3,1,7),
(24,14,1,8),
(25,560,29,8),
(26,64,60,2),
(27,2,2,2),
(28,1,15,5),
(29,1,43,5),
(30,1,69,7),
(31,1,61,7),
(32,1,20,7),
(33,1,40,7),
(34,1,30,7),
(35,1,21,7),
(36,1,47,7),
(37,1,49,7);
/*!40000 ALTER TABLE `text_attestations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `token_attestation_verifications`
--

DROP TABLE IF EXISTS `token_attestation_verifications`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `token_attestation_verifications` (
  `document_id` bigint(20) unsigned NOT NULL,
  `wordform_id` bigint(20) unsigned NOT NULL,
  `start_pos` bigint(20) unsigned NOT NULL,
  `end_pos` bigint(20) unsigned NOT NULL,
  `verification_date` datetime NOT NULL,
  `verified_by` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`document_id`,`wordform_id`,`start_pos`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `token_attestation_verifications`
--

LOCK TABLES `token_attestation_verifications` WRITE;
/*!40000 ALTER TABLE `token_attestation_verifications` DISABLE KEYS */;
INSERT INTO `token_attestation_verifications` VALUES
(1,9,0,9,'2010-03-15 10:30:00',1),
(2,30,9,13,'2010-03-15 10:30:00',1),
(2,31,55,58,'2010-03-15 10:30:00',1),
(2,64,4,11,'2010-03-15 10:30:00',1),
(2,2,48,52,'2010-03-15 10:30:00',1),
(3,11,30,36,'2010-03-15 10:30:00',1),
(3,71,22,30,'2010-03-15 10:30:00',1),
(4,13,27,31,'2010-03-15 10:30:00',1),
(5,35,16,23,'2010-03-15 10:30:00',1),
(7,1,18,22,'2010-03-15 10:30:00',1),
(9,44,11,15,'2010-03-15 10:30:00',1),
(2,75,57,64,'2010-06-02 14:05:00',2);
/*!40000 ALTER TABLE `token_attestation_verifications` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `token_attestations`
--

DROP TABLE IF EXISTS `token_attestations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `token_attestations` (
  `attestation_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `token_id` bigint(20) unsigned DEFAULT NULL,
  `quote` text CHARACTER SET utf8mb3 COLLATE utf8mb3_bin DEFAULT NULL,
  `analyzed_wordform_id` bigint(20) unsigned NOT NULL,
  `derivation_id` bigint(20) NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL,
  `start_pos` bigint(20) unsigned NOT NULL,
  `end_pos` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`attestation_id`),
  KEY `analyzed_wordform_id` (`analyzed_wordform_id`)
) ENGINE=MyISAM AUTO_INCREMENT=83 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `token_attestations`
--

LOCK TABLES `token_attestations` WRITE;
/*!40000 ALTER TABLE `token_attestations` DISABLE KEYS */;
INSERT INTO `token_attestations` VALUES
(1,1,'Niemant en sal by nachte in sijnen huyse broot backen, op de boete van drie ponden.',5,0,1,35,40),
(2,2,'Niemant en sal by nachte in sijnen huyse broot backen, op de boete van drie ponden.',44,0,1,47,53),
(3,3,'Klaerlick staet int eynde sboecks wat elck meester ende knape schuldich is.',9,0,1,0,9),
(4,4,'Klaerlick staet int eynde sboecks wat elck meester ende knape schuldich is.',76,0,1,26,33),
(5,5,'Klaerlick staet int eynde sboecks wat elck meester ende knape schuldich is.',60,0,1,51,55),
(6,6,'Alle boecken sullen in leder ghebonden sijn, eer sy ter merct comen.',8,0,1,5,12),
(7,7,'Alle boecken sullen in leder ghebonden sijn, eer sy ter merct comen.',18,0,1,29,38),
(8,8,'Alle boecken sullen in leder ghebonden sijn, eer sy ter merct comen.',27,0,1,49,51),
(9,9,'Alle boecken sullen in leder ghebonden sijn, eer sy ter merct comen.',36,0,1,62,67),
(10,10,'Wie een banck voor sijn huys stelt, die betaelt twee grooten.',19,0,1,8,13),
(11,11,'Wie een banck voor sijn huys stelt, die betaelt twee grooten.',2,0,1,24,28),
(12,12,'Doen sachic dat hy de schooven qualick bant.',78,0,1,5,11),
(13,13,'Doen sachic dat hy de schooven qualick bant.',16,0,1,39,43),
(14,14,'Gisteren quam een groot ſchip uyt Oost-Indien behouden aen.',31,0,2,9,13),
(15,15,'Gisteren quam een groot ſchip uyt Oost-Indien behouden aen.',57,0,2,18,23),
(16,16,'Gisteren quam een groot ſchip uyt Oost-Indien behouden aen.',52,0,2,24,29),
(17,17,'Gisteren quam een groot ſchip uyt Oost-Indien behouden aen.',32,0,2,55,58),
(18,18,'Men gedenckt hier noch Prins Willem van Orangien, hoogh-loffelijcker memorie.',65,0,2,29,35),
(19,19,'Men gedenckt hier noch Prins Willem van Orangien, hoogh-loffelijcker memorie.',64,0,2,36,39),
(20,20,'Men gedenckt hier noch Prins Willem van Orangien, hoogh-loffelijcker memorie.',66,0,2,40,48),
(21,21,'Tot Haerlem zijn seven huysen verbrant, ende \'t huys des Schouts mede.',68,0,2,4,11),
(22,22,'Tot Haerlem zijn seven huysen verbrant, ende \'t huys des Schouts mede.',3,0,2,23,29),
(23,23,'Tot Haerlem zijn seven huysen verbrant, ende \'t huys des Schouts mede.',60,0,2,40,44),
(24,24,'Tot Haerlem zijn seven huysen verbrant, ende \'t huys des Schouts mede.',2,0,2,48,52),
(25,25,'De Heeren Staten-Generael hebben twaelf schepen in zee gesonden, &c.',72,0,2,10,25),
(26,26,'De Heeren Staten-Generael hebben twaelf schepen in zee gesonden, &c.',53,0,2,40,47),
(27,27,'De Heeren Staten-Generael hebben twaelf schepen in zee gesonden, &c.',62,0,2,51,54),
(28,28,'Uyt Luyck is een bode aengekomen, die veel menschen op de wegen sagh.',70,0,2,4,9),
(29,29,'Uyt Luyck is een bode aengekomen, die veel menschen op de wegen sagh.',33,0,2,22,32),
(30,30,'Uyt Luyck is een bode aengekomen, die veel menschen op de wegen sagh.',50,0,2,43,51),
(31,31,'Uyt Luyck is een bode aengekomen, die veel menschen op de wegen sagh.',26,0,2,64,68),
(32,32,'Den Hamburger schrijft: \"drey theyle sind verkaufft\", de rest leyt noch in mijn huys.',11,8,3,30,36),
(33,33,'Den Hamburger schrijft: \"drey theyle sind verkaufft\", de rest leyt noch in mijn huys.',2,0,3,80,84),
(34,34,'De schepen zijn wech; \'ksachse noch van de dijck, maer de tijt was te kort.',53,0,3,3,10),
(35,35,'De schepen zijn wech; \'ksachse noch van de dijck, maer de tijt was te kort.',75,0,3,22,30),
(36,36,'De schepen zijn wech; \'ksachse noch van de dijck, maer de tijt was te kort.',54,0,3,58,62),
(37,37,'Int boeck staet, soo ick meene:\n12 last rogge à 3\\4 <onleesbaer> gulden.',7,0,3,4,9),
(38,38,'Int boeck staet, soo ick meene:\n12 last rogge à 3\\4 <onleesbaer> gulden.',23,0,3,21,24),
(39,39,'Doen hy aen de poort quam, saghick een huysken onder de appel-boomen.',34,0,3,8,11),
(40,40,'Doen hy aen de poort quam, saghick een huysken onder de appel-boomen.',35,0,3,21,25),
(41,41,'Doen hy aen de poort quam, saghick een huysken onder de appel-boomen.',77,0,3,27,34),
(42,42,'Doen hy aen de poort quam, saghick een huysken onder de appel-boomen.',74,0,3,39,46),
(43,43,'Doen hy aen de poort quam, saghick een huysken onder de appel-boomen.',41,0,3,56,68),
(44,44,'Men sal sien of het schip voor de winter thuys is.',25,0,3,8,12),
(45,45,'Men sal sien of het schip voor de winter thuys is.',51,0,3,20,25),
(46,46,'Men zegt amo, ik bemin, en amas, gy bemint.',12,0,4,9,12),
(47,47,'Men zegt amo, ik bemin, en amas, gy bemint.',24,0,4,14,16),
(48,48,'Men zegt amo, ik bemin, en amas, gy bemint.',13,0,4,27,31),
(49,49,'Dit boek toont klaarlyk hoe men in korten tyd het Latyn leert.',6,0,4,4,8),
(50,50,'Dit boek toont klaarlyk hoe men in korten tyd het Latyn leert.',10,0,4,15,23),
(51,51,'Dit boek toont klaarlyk hoe men in korten tyd het Latyn leert.',55,0,4,42,45),
(52,52,'Neem zes groote appelen, schil ze, en laat ze staan tot ze gebakken zyn.',58,0,5,9,15),
(53,53,'Neem zes groote appelen, schil ze, en laat ze staan tot ze gebakken zyn.',38,0,5,16,23),
(54,54,'Neem zes groote appelen, schil ze, en laat ze staan tot ze gebakken zyn.',45,0,5,59,67),
(55,54,'Neem zes groote appelen, schil ze, en laat ze staan tot ze gebakken zyn.',46,0,5,59,67),
(56,55,'Men bindt de saus met twee dooijers & een weinig meel.',15,0,5,4,9),
(57,56,'Een ham, boven appelboomhout gerookt, blyft langen tyd goed.',43,0,5,15,28),
(58,57,'Een ham, boven appelboomhout gerookt, blyft langen tyd goed.',55,0,5,51,54),
(59,58,'Te Haarlem is een huis te huur, met een tuin en een bank onder den appelboom.',69,0,7,3,10),
(60,59,'Te Haarlem is een huis te huur, met een tuin en een bank onder den appelboom.',1,0,7,18,22),
(61,60,'Te Haarlem is een huis te huur, met een tuin en een bank onder den appelboom.',61,0,7,45,47),
(62,61,'Te Haarlem is een huis te huur, met een tuin en een bank onder den appelboom.',20,0,7,52,56),
(63,62,'Te Haarlem is een huis te huur, met een tuin en een bank onder den appelboom.',40,0,7,67,76),
(64,63,'De bank betaalt weder 2½ % aan ieder mensch die zyn geld brengt.',30,0,7,0,2),
(65,64,'De bank betaalt weder 2½ % aan ieder mensch die zyn geld brengt.',21,0,7,3,7),
(66,65,'De bank betaalt weder 2½ % aan ieder mensch die zyn geld brengt.',47,0,7,16,21),
(67,66,'De bank betaalt weder 2½ % aan ieder mensch die zyn geld brengt.',49,0,7,37,43),
(68,67,'De Walen noemen hunne stad Liège; de huizen zyn \'er grooter dan by ons.',71,0,8,27,32),
(69,68,'De Walen noemen hunne stad Liège; de huizen zyn \'er grooter dan by ons.',4,0,8,37,43),
(70,69,'De Walen noemen hunne stad Liège; de huizen zyn \'er grooter dan by ons.',59,0,8,52,59),
(71,70,'Wy vonden geen huis open, en het schip lag aan een paal gebonden.',1,0,8,15,19),
(72,71,'Wy vonden geen huis open, en het schip lag aan een paal gebonden.',51,0,8,33,38),
(73,72,'Wy vonden geen huis open, en het schip lag aan een paal gebonden.',17,0,8,56,64),
(74,73,'„Is het al weêr tijd?” vroeg zij, en sloot het boek.',48,0,9,11,15),
(75,74,'„Is het al weêr tijd?” vroeg zij, en sloot het boek.',56,0,9,16,20),
(76,75,'„Is het al weêr tijd?” vroeg zij, en sloot het boek.',6,0,9,47,51),
(77,76,'Voor ieder huis stonden banken van ruw hout onder de boomen.',1,0,9,11,15),
(78,77,'Voor ieder huis stonden banken van ruw hout onder de boomen.',22,0,9,24,30),
(79,78,'Voor ieder huis stonden banken van ruw hout onder de boomen.',42,0,9,39,43),
(80,79,'Voor ieder huis stonden banken van ruw hout onder de boomen.',39,0,9,53,59),
(81,80,'Hij had vele zeeën bevaren, maar kende de menschen niet.',63,0,9,13,18),
(82,81,'Hij had vele zeeën bevaren, maar kende de menschen niet.',50,0,9,42,50);
/*!40000 ALTER TABLE `token_attestations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `transcategorization_types`
--

DROP TABLE IF EXISTS `transcategorization_types`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `transcategorization_types` (
  `transcategorizationtype_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `description` varchar(255) DEFAULT NULL,
  `main_pos` varchar(255) DEFAULT NULL,
  `sub_pos` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`transcategorizationtype_id`)
) ENGINE=MyISAM AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `transcategorization_types`
--

LOCK TABLES `transcategorization_types` WRITE;
/*!40000 ALTER TABLE `transcategorization_types` DISABLE KEYS */;
INSERT INTO `transcategorization_types` VALUES
(1,'Past participle used as an adjective','VRB','ADJ');
/*!40000 ALTER TABLE `transcategorization_types` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `transcategorizations`
--

DROP TABLE IF EXISTS `transcategorizations`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `transcategorizations` (
  `transcategorization_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `mainlemma_id` bigint(20) unsigned DEFAULT NULL,
  `sublemma_id` bigint(20) unsigned DEFAULT NULL,
  `transcategorizationtype_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`transcategorization_id`),
  KEY `mainlemma_id` (`mainlemma_id`),
  KEY `sublemma_id` (`sublemma_id`),
  KEY `transcategorizationtype_id` (`transcategorizationtype_id`)
) ENGINE=MyISAM AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `transcategorizations`
--

LOCK TABLES `transcategorizations` WRITE;
/*!40000 ALTER TABLE `transcategorizations` DISABLE KEYS */;
INSERT INTO `transcategorizations` VALUES
(1,23,24,1);
/*!40000 ALTER TABLE `transcategorizations` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `transformsets`
--

DROP TABLE IF EXISTS `transformsets`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `transformsets` (
  `transformset_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `inflection_process` varchar(255) DEFAULT NULL,
  `formal_tag` varchar(255) DEFAULT NULL,
  `stem_type_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`transformset_id`),
  KEY `stem_type_id` (`stem_type_id`)
) ENGINE=MyISAM AUTO_INCREMENT=12 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `transformsets`
--

LOCK TABLES `transformsets` WRITE;
/*!40000 ALTER TABLE `transformsets` DISABLE KEYS */;
INSERT INTO `transformsets` VALUES
(1,'s/are$/o/','VRB(tense=pres,person=1,number=sg)',1),
(2,'s/are$/as/','VRB(tense=pres,person=2,number=sg)',1),
(3,'s/are$/at/','VRB(tense=pres,person=3,number=sg)',1),
(4,'s/are$/amus/','VRB(tense=pres,person=1,number=pl)',1),
(5,'s/are$/atis/','VRB(tense=pres,person=2,number=pl)',1),
(6,'s/are$/ant/','VRB(tense=pres,person=3,number=pl)',1),
(7,'s/$/t/','VRB(tense=pres,person=3,number=sg)',2),
(8,'s/d$/t/','VRB(tense=past,number=sg)',3),
(9,'s/(.)$/$1en/','VRB(tense=past,number=pl)',4),
(10,'s/^(.*)$/ge$1en/','VRB(part,past)',4),
(11,'s/$/en/','NOU(number=pl)',1);
/*!40000 ALTER TABLE `transformsets` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `type_frequencies`
--

DROP TABLE IF EXISTS `type_frequencies`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `type_frequencies` (
  `type_frequency_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `frequency` bigint(20) unsigned NOT NULL,
  `wordform_id` bigint(20) unsigned NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`type_frequency_id`),
  KEY `wordform_id` (`wordform_id`)
) ENGINE=MyISAM AUTO_INCREMENT=11 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `type_frequencies`
--

LOCK TABLES `type_frequencies` WRITE;
/*!40000 ALTER TABLE `type_frequencies` DISABLE KEYS */;
INSERT INTO `type_frequencies` VALUES
(1,66,56,2),
(2,3,2,2),
(3,1,75,2),
(4,5,76,2),
(5,2,77,2),
(6,27,78,3),
(7,18,2,3),
(8,9,77,3),
(9,11,49,1),
(10,4,79,1);
/*!40000 ALTER TABLE `type_frequencies` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `users`
--

DROP TABLE IF EXISTS `users`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `users` (
  `user_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`user_id`),
  UNIQUE KEY `name` (`name`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `users`
--

LOCK TABLES `users` WRITE;
/*!40000 ALTER TABLE `users` DISABLE KEYS */;
INSERT INTO `users` VALUES
(1,'annotator-1'),
(2,'annotator-2');
/*!40000 ALTER TABLE `users` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `wordform_groups`
--

DROP TABLE IF EXISTS `wordform_groups`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wordform_groups` (
  `wordform_group_id` bigint(20) unsigned NOT NULL,
  `document_id` bigint(20) unsigned NOT NULL,
  `onset` bigint(20) unsigned NOT NULL,
  `offset` bigint(20) unsigned NOT NULL,
  UNIQUE KEY `wordform_groups_key` (`wordform_group_id`,`document_id`,`onset`,`offset`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `wordform_groups`
--

LOCK TABLES `wordform_groups` WRITE;
/*!40000 ALTER TABLE `wordform_groups` DISABLE KEYS */;
INSERT INTO `wordform_groups` VALUES
(1,2,9,13),
(1,2,55,58),
(2,2,29,35),
(2,2,36,39),
(2,2,40,48);
/*!40000 ALTER TABLE `wordform_groups` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `wordform_transform_instance`
--

DROP TABLE IF EXISTS `wordform_transform_instance`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wordform_transform_instance` (
  `transform_instance_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `transformset_id` bigint(20) unsigned DEFAULT NULL,
  `stem_id` bigint(20) unsigned DEFAULT NULL,
  `analyzed_wordform_id` bigint(20) unsigned DEFAULT NULL,
  PRIMARY KEY (`transform_instance_id`),
  KEY `transformset_id` (`transformset_id`),
  KEY `stem_id` (`stem_id`),
  KEY `analyzed_wordform_id` (`analyzed_wordform_id`)
) ENGINE=MyISAM AUTO_INCREMENT=7 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `wordform_transform_instance`
--

LOCK TABLES `wordform_transform_instance` WRITE;
/*!40000 ALTER TABLE `wordform_transform_instance` DISABLE KEYS */;
INSERT INTO `wordform_transform_instance` VALUES
(1,1,1,12),
(2,2,1,13),
(3,7,2,15),
(4,8,3,16),
(5,10,4,17),
(6,11,7,22);
/*!40000 ALTER TABLE `wordform_transform_instance` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Table structure for table `wordforms`
--

DROP TABLE IF EXISTS `wordforms`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wordforms` (
  `wordform_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `wordform` varchar(255) CHARACTER SET utf8mb3 COLLATE utf8mb3_bin NOT NULL,
  `wordform_lowercase` varchar(255) CHARACTER SET utf8mb3 COLLATE utf8mb3_bin NOT NULL,
  `lastviewed_by` bigint(20) DEFAULT NULL,
  `lastview_date` datetime DEFAULT NULL,
  `has_analysis` bit(1) DEFAULT NULL,
  PRIMARY KEY (`wordform_id`),
  UNIQUE KEY `wordform` (`wordform`),
  KEY `wordform_lowercase` (`wordform_lowercase`)
) ENGINE=MyISAM AUTO_INCREMENT=80 DEFAULT CHARSET=utf8mb3 COLLATE=utf8mb3_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `wordforms`
--

LOCK TABLES `wordforms` WRITE;
/*!40000 ALTER TABLE `wordforms` DISABLE KEYS */;
INSERT INTO `wordforms` VALUES
(1,'huis','huis',NULL,NULL,''),
(2,'huys','huys',1,'2010-03-15 10:30:00',''),
(3,'huysen','huysen',NULL,NULL,''),
(4,'huizen','huizen',NULL,NULL,''),
(5,'huyse','huyse',NULL,NULL,''),
(6,'boek','boek',NULL,NULL,''),
(7,'boeck','boeck',NULL,NULL,''),
(8,'boecken','boecken',NULL,NULL,''),
(9,'Klaerlick','klaerlick',NULL,NULL,''),
(10,'klaarlyk','klaarlyk',NULL,NULL,''),
(11,'theyle','theyle',NULL,NULL,''),
(12,'amo','amo',NULL,NULL,''),
(13,'amas','amas',NULL,NULL,''),
(14,'binden','binden',NULL,NULL,''),
(15,'bindt','bindt',NULL,NULL,''),
(16,'bant','bant',NULL,NULL,''),
(17,'gebonden','gebonden',NULL,NULL,''),
(18,'ghebonden','ghebonden',NULL,NULL,''),
(19,'banck','banck',NULL,NULL,''),
(20,'bank','bank',NULL,NULL,''),
(21,'banken','banken',NULL,NULL,''),
(22,'ick','ick',NULL,NULL,''),
(23,'ik','ik',NULL,NULL,''),
(24,'sien','sien',NULL,NULL,''),
(25,'sagh','sagh',NULL,NULL,''),
(26,'sy','sy',NULL,NULL,''),
(27,'het','het',NULL,NULL,''),
(28,'de','de',NULL,NULL,''),
(29,'De','de',NULL,NULL,''),
(30,'quam','quam',NULL,NULL,''),
(31,'aen','aen',NULL,NULL,''),
(32,'aengekomen','aengekomen',NULL,NULL,''),
(33,'comen','comen',NULL,NULL,''),
(34,'appel','appel',NULL,NULL,''),
(35,'appelen','appelen',NULL,NULL,''),
(36,'boomen','boomen',NULL,NULL,''),
(37,'appelboom','appelboom',NULL,NULL,''),
(38,'appel-boomen','appel-boomen',NULL,NULL,''),
(39,'hout','hout',NULL,NULL,''),
(40,'appelboomhout','appelboomhout',NULL,NULL,''),
(41,'backen','backen',NULL,NULL,''),
(42,'gebakken','gebakken',NULL,NULL,''),
(43,'weder','weder',NULL,NULL,''),
(44,'weêr','weêr',NULL,NULL,''),
(45,'mensch','mensch',NULL,NULL,''),
(46,'menschen','menschen',NULL,NULL,''),
(47,'schip','schip',NULL,NULL,''),
(48,'ſchip','ſchip',NULL,NULL,''),
(49,'schepen','schepen',NULL,NULL,''),
(50,'tijt','tijt',NULL,NULL,''),
(51,'tyd','tyd',NULL,NULL,''),
(52,'tijd','tijd',NULL,NULL,''),
(53,'groot','groot',NULL,NULL,''),
(54,'groote','groote',NULL,NULL,''),
(55,'grooter','grooter',NULL,NULL,''),
(56,'ende','ende',NULL,NULL,''),
(57,'en','en',NULL,NULL,''),
(58,'zee','zee',NULL,NULL,''),
(59,'zeeën','zeeën',NULL,NULL,''),
(60,'van','van',NULL,NULL,''),
(61,'Willem','willem',NULL,NULL,''),
(62,'Orangien','orangien',NULL,NULL,''),
(63,'Willem van Orangien','willem van orangien',NULL,NULL,''),
(64,'Haerlem','haerlem',NULL,NULL,''),
(65,'Haarlem','haarlem',NULL,NULL,''),
(66,'Luyck','luyck',NULL,NULL,''),
(67,'Liège','liège',NULL,NULL,''),
(68,'Staten-Generael','staten-generael',NULL,NULL,''),
(69,'op','op',NULL,NULL,''),
(70,'huysken','huysken',NULL,NULL,''),
(71,'\'ksachse','\'ksachse',NULL,NULL,''),
(72,'sboecks','sboecks',NULL,NULL,''),
(73,'saghick','saghick',NULL,NULL,''),
(74,'sachic','sachic',NULL,NULL,''),
(75,'Schouts','schouts',2,'2010-06-02 14:05:00','\0'),
(76,'&c.','&c.',NULL,NULL,'\0'),
(77,'behouden','behouden',NULL,NULL,'\0'),
(78,'rogge','rogge',NULL,NULL,'\0'),
(79,'qualick','qualick',NULL,NULL,'\0');
/*!40000 ALTER TABLE `wordforms` ENABLE KEYS */;
UNLOCK TABLES;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

-- Dump completed
