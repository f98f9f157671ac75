#include "ui/subjects/audience_form.h"

#include "core/base/language.h"
#include "core/base/ranges.h"
#include "core/subjects/levels.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/hand/hand_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace flexor {

AudienceForm::AudienceForm(Subject subject)
    : Card(tr("What the subject sees")), subject_(std::move(subject)), hand_(new HandView),
      cue_(makeLabel({}, TextRole::body, "cuePreview")),
      phantom_(makeTick(tr("Cues speak of the phantom hand"), "subjectPhantom", &Subject::phantom)) {
    hand_->setObjectName("handPreview");
    hand_->setMinimumHeight(150);
    // From the back, where skin tones differ most.
    hand_->showGesture({.posed = true, .pose = gestureFor("HO").pose, .view = {.around = 170}});
    cue_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    cue_->setFixedHeight(3 * fontMetrics().lineSpacing() + 2);

    auto* choices = new QFormLayout;
    choices->addRow(tr("Language"), makeLanguageChoice());
    choices->addRow(tr("Skin tone"), makeSkinChoice());
    body()->addLayout(choices);
    body()->addWidget(makeTick(tr("A child's hand"), "subjectChild", &Subject::child));
    body()->addWidget(makeTick(tr("The hand looks like a prosthesis"), "subjectProsthesis", &Subject::prosthesis));
    body()->addWidget(phantom_);
    body()->addWidget(
        makeTick(tr("Cues show both hands, to be moved together"), "subjectBothHands", &Subject::bothHands));
    body()->addWidget(hand_, 1);
    body()->addWidget(cue_);
    showPreview();
}

QWidget* AudienceForm::makeLanguageChoice() {
    auto* choice = makeChoice("subjectLanguage", tr("The subject's language"));
    choice->addItem(tr("The same as the window"), QString());
    auto languages = availableLanguages(Reader::subject);
    // One that was chosen on another computer is kept, though it has no translation here.
    if (!subject_.language.empty() && !contains(languages, subject_.language)) {
        languages.push_back(subject_.language);
    }
    for (const std::string& language : languages) {
        choice->addItem(toQt(languageName(language)), toQt(language));
    }
    choice->setCurrentIndex(std::max(0, choice->findData(toQt(subject_.language))));
    connect(choice, &QComboBox::currentIndexChanged, this, [this, choice] {
        subject_.language = toStd(choice->currentData().toString());
        showPreview();
    });
    return choice;
}

QWidget* AudienceForm::makeSkinChoice() {
    auto* choice = makeChoice("subjectSkin", tr("Skin tone"));
    // In the order of Skin.
    for (const QString& name :
         {tr("Very light"), tr("Light"), tr("Medium"), tr("Light brown"), tr("Brown"), tr("Dark brown")}) {
        QPixmap swatch(choice->iconSize());
        swatch.fill(swatchOf(static_cast<Skin>(choice->count())));
        choice->addItem(swatch, name);
    }
    choice->setCurrentIndex(static_cast<int>(subject_.skin));
    connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
        subject_.skin = static_cast<Skin>(index);
        showPreview();
    });
    return choice;
}

QCheckBox* AudienceForm::makeTick(const QString& text, const QString& objectName, bool Subject::*field) {
    auto* tick = new QCheckBox(text);
    tick->setObjectName(objectName);
    tick->setChecked(subject_.*field);
    connect(tick, &QCheckBox::toggled, this, [this, field](bool on) {
        subject_.*field = on;
        showPreview();
    });
    return tick;
}

void AudienceForm::setSide(AffectedSide side) {
    subject_.side = side;
    showPreview();
}

void AudienceForm::setLevel(const std::string& level) {
    // Free text says nothing either way.
    const bool usual = std::ranges::any_of(usualLevels(), [&](const auto& one) { return one.name.english() == level; });
    if (usual && isAmputation(std::exchange(subject_.level, level)) != isAmputation(level)) {
        phantom_->setChecked(isAmputation(level));
    }
}

void AudienceForm::showPreview() {
    const Audience audience = audienceOf(subject_);
    hand_->setHand(audience.hand, audience.bothHands);
    cue_->setText(toQt(audience.gesture(gestureFor("HO")).instruction));
}

} // namespace flexor
